import { expect, test } from "vitest";
import { userEvent } from "vitest/browser";
import { openEditor } from "../../../test/harness.js";

function undoAll(editor) {
  const values = [editor.value];
  while (editor.undo()) values.push(editor.value);
  return values;
}

test("a command shares its step with no typing before or after it", async () => {
  const editor = await openEditor();
  await userEvent.keyboard("a");
  editor.execCommand("insertHTML", "b");
  await userEvent.keyboard("c");
  expect(undoAll(editor)).toEqual(["<p>abc</p>", "<p>ab</p>", "<p>a</p>", ""]);
});

test("beginEditing and endEditing make one step of many", async () => {
  const editor = await openEditor("<p>[a]</p><p>b</p>");
  editor.beginEditing();
  editor.execCommand("bold");
  editor.placeCursorAtEnd();
  editor.execCommand("formatBlock", "h1");
  editor.endEditing();
  editor.execCommand("insertHTML", "c");
  expect(undoAll(editor)).toHaveLength(3);
  expect(editor.notation).toBe("<p>[a]</p><p>b</p>");
});

test("no step is forgotten", async () => {
  const editor = await openEditor();
  for (let step = 0; step < 150; step++) editor.execCommand("insertHTML", "a");
  expect(undoAll(editor).at(-1)).toBe("");
});

test("the keys work with no plugins", async () => {
  const editor = await openEditor("", { plugins: [] });
  await userEvent.keyboard("a{Control>}z{/Control}");
  expect(editor.value).toBe("");
  await userEvent.keyboard("{Control>}y{/Control}");
  expect(editor.value).toBe("<p>a</p>");
});

test("the browser's own Undo reaches the same history", async () => {
  const editor = await openEditor();
  await userEvent.keyboard("a");
  editor.execCommand("formatBlock", "h1");
  // The editor does not hear the key, so the browser acts on it as it does on Undo in its menu.
  editor.window.addEventListener("keydown", (event) => event.stopImmediatePropagation(), true);
  await userEvent.keyboard("{ControlOrMeta>}z{/ControlOrMeta}");
  await expect.poll(() => editor.value).toBe("<p>a</p>");
});
