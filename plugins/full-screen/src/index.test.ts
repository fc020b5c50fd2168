import { Editor } from "inkframe";
import { fullScreen } from "inkframe/plugins/full-screen";
import { viewSource } from "inkframe/plugins/view-source";
import { expect, onTestFinished, test } from "vitest";
import { userEvent } from "vitest/browser";
import { addToPage, openEditor } from "../../../test/harness.js";
import { chromeRoot, click, expectAccessible, press } from "../../../test/ui.js";

function fillsWindow(editor, element = editor.iframe) {
  const { left, right, bottom } = element.getBoundingClientRect();
  const onTop = editor.domNode.contains(document.elementFromPoint(innerWidth - 30, innerHeight - 5));
  return onTop && left === 0 && Math.round(right) === innerWidth && Math.round(bottom) === innerHeight;
}

test("it fills the window from a clipped, transformed box in a modal dialog, and Escape leaves only it", async () => {
  const { firstChild: dialog } = addToPage(
    '<dialog><div style="width:300px;height:150px;overflow:hidden;transform:scale(.9);contain:paint"><textarea>a</textarea></div></dialog>',
  );
  dialog.showModal();
  const editor = new Editor({ plugins: [fullScreen] }, dialog.querySelector("textarea"));
  onTestFinished(() => editor.destroy());
  await editor.onLoadDeferred;
  const { view, domNode } = editor;
  const height = domNode.offsetHeight;
  await press(editor, "Full screen");
  expect([fillsWindow(editor), domNode.offsetHeight]).toEqual([true, height]);
  await expectAccessible(editor);
  await userEvent.keyboard("b{Escape}");
  expect([fillsWindow(editor), dialog.open, editor.view === view, editor.value]).toEqual([false, true, true, "ba"]);
  editor.undo();
  expect([editor.value, editor.queryCommandEnabled("undo")]).toEqual(["a", false]);
});

test("a growing editor scrolls in it, the page does not, and both are as before afterwards", async () => {
  const editor = await openEditor(`<p>|a</p>${"<p>a</p>".repeat(60)}`, { plugins: [fullScreen], height: "" });
  const overflow = () => [editor.document, document].map((doc) => getComputedStyle(doc.documentElement).overflowY);
  await expect.poll(() => editor.iframe.offsetHeight).toBeGreaterThan(2000);
  const before = [editor.iframe.offsetHeight, overflow()];
  await userEvent.keyboard("{Control>}{Shift>}{F11}{/Shift}{/Control}");
  expect([fillsWindow(editor), overflow()]).toEqual([true, ["auto", "hidden"]]);
  editor.removePlugin("fullScreen");
  await expect.poll(() => [editor.iframe.offsetHeight, overflow()]).toEqual(before);
});

test("it works read-only and with the source view", async () => {
  const editor = await openEditor("<p>a|</p>", { plugins: [fullScreen, viewSource], readOnly: true });
  await press(editor, "Full screen");
  await click(editor.editNode);
  await userEvent.keyboard("{Escape}");
  expect(fillsWindow(editor)).toBe(false);
  await press(editor, "HTML source", "Full screen");
  expect(fillsWindow(editor, chromeRoot(editor).querySelector("textarea"))).toBe(true);
  await userEvent.keyboard("{Escape}");
  expect([fillsWindow(editor), editor.isSuspended]).toEqual([false, true]);
});

test.each([
  ["Tab goes to the page", () => userEvent.keyboard("{Tab}")],
  ["the editor is disabled", (editor) => editor.set("disabled", true)],
  ["the editor closes", (editor) => editor.close()],
])("it ends when %s", async (_name, act) => {
  const editor = await openEditor("<p>a|</p>", { plugins: [fullScreen] });
  addToPage("<input>");
  await press(editor, "Full screen");
  await act(editor);
  expect([fillsWindow(editor), document.adoptedStyleSheets.length, editor.errors]).toEqual([false, 0, []]);
});

test("a bubble that is open stays on top", async () => {
  const editor = await openEditor('<p><a href="/x">a|b</a></p>', { plugins: [fullScreen, "createLink"] });
  await expect.poll(() => chromeRoot(editor).querySelector(".bubble")).not.toBe(null);
  await press(editor, "Full screen", "Remove link");
  expect([editor.value, fillsWindow(editor)]).toEqual(["<p>ab</p>", true]);
});
