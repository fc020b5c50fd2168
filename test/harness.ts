// Shared by the browser tests: editors that clean up after themselves, and one-line editing cases.
import { TestEditor } from "inkframe/testing";
import { expect, onTestFinished, test } from "vitest";
import { userEvent } from "vitest/browser";

/** An editor that has not loaded yet. Its `errors` are what it reported. */
export function createEditor(options = {}) {
  const editor = Object.assign(new TestEditor(options), { errors: [] });
  editor.on("error", (error) => editor.errors.push(error));
  onTestFinished(() => {
    editor.contentPostFilters = [];
    editor.contentDomPostFilters = [];
    editor.destroy();
  });
  return editor;
}

export async function openEditor(notation = "", options = {}) {
  const editor = createEditor(options);
  await editor.onLoadDeferred;
  if (notation) editor.load(notation);
  editor.focus();
  return editor;
}

export function addToPage(html) {
  const host = document.body.appendChild(document.createElement("div"));
  host.innerHTML = html;
  onTestFinished(() => host.remove());
  return host;
}

/** Checks the result of `act`, that one undo brings back document and selection, and that redo repeats it. */
export async function expectOneStep(editor, act, after) {
  const before = editor.notation;
  await act();
  await expect.poll(() => editor.notation).toBe(after);
  expect(editor.errors).toEqual([]);
  editor.state.doc.check();
  if (after.replace(/[[\]|]/g, "") === before.replace(/[[\]|]/g, "")) return;
  editor.undo();
  expect(editor.notation).toBe(before);
  expect(editor.queryCommandEnabled("undo")).toBe(false);
  editor.redo();
  expect(editor.notation).toBe(after);
}

/** Each case is a document before, the same after, and the command's argument if it takes one. */
export function testCommand(name, cases) {
  for (const [before, after, argument] of cases) {
    test(`${name}: ${before} → ${after}`, async () => {
      const editor = await openEditor(before);
      await expectOneStep(editor, () => editor.execCommand(name, argument), after);
    });
  }
}

/** Presses real keys, in user-event's notation. Undoing all of it must give the document back. */
export function testKeys(keys, cases) {
  for (const [before, after] of cases) {
    test(`${keys}: ${before} → ${after}`, async () => {
      const editor = await openEditor(before);
      const loaded = editor.value;
      await userEvent.keyboard(keys);
      await expect.poll(() => editor.notation).toBe(after);
      editor.state.doc.check();
      while (editor.undo());
      expect(editor.value).toBe(loaded);
      expect(editor.errors).toEqual([]);
    });
  }
}

export function paste(editor, flavours, files = []) {
  const clipboardData = new editor.window.DataTransfer();
  for (const [type, data] of Object.entries(flavours)) clipboardData.setData(type, data);
  for (const file of files) clipboardData.items.add(file);
  editor.editNode.dispatchEvent(
    Object.assign(new Event("paste", { bubbles: true, cancelable: true }), { clipboardData }),
  );
}

export const toolbarButton = (editor, command) => editor.toolbar.domNode.querySelector(`[data-command="${command}"]`);
