// Shared by the table tests.
import { table } from "inkframe/plugins/table";
import { CellSelection } from "prosemirror-tables";
import { expect } from "vitest";
import { openEditor } from "../../../test/harness.js";

/** Rows are parted by `/` and cells by spaces. `_` is an empty cell, `#a` a header, and `a:2x3` spans 2 columns and 3 rows. */
export function rows(sketch) {
  const cell = (word) => {
    const [, header, text, across = 1, down = 1] = /^(#?)(.*?)(?::(\d+)x(\d+))?$/.exec(word);
    const spans = (across > 1 ? ` colspan="${across}"` : "") + (down > 1 ? ` rowspan="${down}"` : "");
    const tag = header ? "th" : "td";
    return `<${tag}${spans}>${text.replace("_", "<br>").replaceAll("+", "<br>")}</${tag}>`;
  };
  return sketch
    .split("/")
    .map((row) => `<tr>${row.trim().split(" ").map(cell).join("")}</tr>`)
    .join("");
}

export const sketch = (text) => (text.startsWith("<") ? text : `<table><tbody>${rows(text)}</tbody></table>`);

export const openTable = (text, options = {}) =>
  openEditor(text && sketch(text), { plugins: ["bold", "justifyCenter", table], ...options });

export const cellOf = (editor, text) =>
  [...editor.editNode.querySelectorAll("td,th")].findLast((cell) => cell.textContent === text);

/** Selects as other code would, with the library's own class. */
export function selectCells(editor, anchor, head) {
  const posOf = (text) => editor.view.posAtDOM(cellOf(editor, text), 0) - 1;
  editor.dispatch(editor.state.tr.setSelection(CellSelection.create(editor.state.doc, posOf(anchor), posOf(head))));
}

/** The text of the cells that are drawn as selected. */
export const drawnCells = (editor) =>
  [...editor.editNode.querySelectorAll(".inkframe-selected-cell")].map((cell) => cell.textContent).join(" ");

/** Checks the value after `act`, and that it is one step whose undo brings back value and selection. */
export async function expectValue(editor, act, after) {
  const [before, selection] = [editor.value, editor.state.selection.toJSON()];
  await act();
  await expect.poll(() => editor.value, { timeout: 3000 }).toBe(sketch(after));
  expect(editor.errors).toEqual([]);
  editor.state.doc.check();
  editor.undo();
  expect(editor.value).toBe(before);
  expect(editor.state.selection.toJSON()).toEqual(selection);
  expect(editor.queryCommandEnabled("undo")).toBe(false);
  editor.redo();
  expect(editor.value).toBe(sketch(after));
}
