import fc from "fast-check";
import { TextSelection } from "prosemirror-state";
import { expect, test } from "vitest";
import { userEvent } from "vitest/browser";
import { runs } from "../../../../test/generate.js";
import { openEditor } from "../../../../test/harness.js";

const repeat = (count, part) => Array.from({ length: count }, (_, index) => part(index)).join("");
/** One row far down has the longest text, and so decides the width of its column. */
const row = (index) =>
  `<tr><td>row ${index}.</td><td>${index === 300 ? "the longest text in any of the cells" : "some text"}</td><td>more of it</td></tr>`;
const tableOf = (rows, lead = "") =>
  `<table>${lead}<thead><tr><th>a</th><th>b</th><th>c</th></tr></thead><tbody class="b">${rows}</tbody><tfoot><tr><td>f</td></tr></tfoot></table>`;
const long = tableOf(repeat(600, row));

const open = (value, options) => openEditor("", { value, plugins: ["table"], height: "300px", ...options });
const bodiesOf = (editor) => [...editor.editNode.querySelectorAll("tbody")];
const isSkipped = (group) => getComputedStyle(group).contentVisibility === "auto";
const rowAt = (editor, index) => editor.editNode.querySelectorAll("tbody > tr")[index];
const widthsOf = ({ cells }) => [...cells].map((cell) => Math.round(cell.getBoundingClientRect().width));
const held = (editor) => expect.poll(() => bodiesOf(editor).filter(isSkipped).length).toBeGreaterThan(8);

function caretIn(editor, cell) {
  const pos = editor.view.posAtDOM(cell, 0) + 1;
  editor.dispatch(editor.state.tr.setSelection(TextSelection.create(editor.state.doc, pos)).scrollIntoView());
}

test("far rows are skipped in a value that is set later, also once it has styles of its own", async () => {
  const editor = await open("<p>short</p>");
  editor.value = long;
  await held(editor);
  editor.value = `<style>td { color: teal }</style>${long}`;
  await held(editor);
});

test.each([
  ["a plain table", long],
  [
    "one with a caption and columns",
    tableOf(repeat(600, row), '<caption>c</caption><colgroup><col width="200"></colgroup>'),
  ],
])(
  "far rows of %s are skipped, and it keeps the size and the columns that it has without that",
  async (_name, value) => {
    const plain = await open(value, { largeDocumentSize: Infinity });
    const [widths, height] = [widthsOf(rowAt(plain, 0)), plain.editNode.offsetHeight];
    plain.destroy();
    const editor = await open(value);
    await held(editor);
    expect(Math.abs(editor.editNode.offsetHeight - height)).toBeLessThan(height / 500);
    for (const index of [0, 300, 450]) {
      expect(widthsOf(rowAt(editor, index))).toEqual(widths);
      caretIn(editor, rowAt(editor, index).cells[0]);
      await expect.poll(() => rowAt(editor, index).parentNode.hasAttribute("data-near")).toBe(true);
      expect(widthsOf(rowAt(editor, index))).toEqual(widths);
    }
    expect(editor.value).toBe(value);
  },
);

test("real keys cross the edge of a group, and draw no other row again", async () => {
  const editor = await open(long);
  await held(editor);
  const untouched = rowAt(editor, 500);
  caretIn(editor, rowAt(editor, 319).cells[1]);
  expect(rowAt(editor, 319).nextSibling).toBe(null);
  await userEvent.keyboard("x{ArrowDown}y");
  editor.execCommand("insertTableRowBefore");
  const blank = `<tr>${"<td><br></td>".repeat(3)}</tr>`;
  expect(editor.value).toBe(long.replace("319.</td><td>", "$&x").replace("<tr><td>row 320.</td><td>", `${blank}$&y`));
  expect(untouched.isConnected).toBe(true);
});

test("a column that a long word has widened stays so when that word is out of sight", async () => {
  const editor = await open(long);
  await held(editor);
  const edited = rowAt(editor, 100);
  caretIn(editor, edited.cells[0]);
  await expect.poll(() => isSkipped(edited.parentNode)).toBe(false);
  await userEvent.keyboard("{W>12/}");
  const widths = widthsOf(rowAt(editor, 0));
  expect(widths[0]).toBeGreaterThan(150);
  caretIn(editor, rowAt(editor, 0).cells[0]);
  await expect.poll(() => isSkipped(edited.parentNode)).toBe(true);
  expect(widthsOf(rowAt(editor, 0))).toEqual(widths);
});

test("the browser's own find reaches a skipped row", async () => {
  const editor = await open(long);
  await held(editor);
  expect(editor.window.find("row 400.")).toBe(true);
  expect(editor.document.getSelection().anchorNode.parentNode.closest("tr")).toBe(rowAt(editor, 400));
});

test("the columns are measured again for a new column and for a new width", async () => {
  const editor = await open(long.replace("<table>", '<table width="100%">'));
  await held(editor);
  const total = (index) => widthsOf(rowAt(editor, index)).reduce((sum, width) => sum + width);
  editor.domNode.style.width = "600px";
  await expect.poll(() => total(400)).toBeLessThan(600);
  caretIn(editor, rowAt(editor, 0).cells[0]);
  editor.execCommand("insertTableColumnAfter");
  await held(editor);
  expect([widthsOf(rowAt(editor, 400)).length, widthsOf(rowAt(editor, 400))]).toEqual([4, widthsOf(rowAt(editor, 0))]);
});

test("when the browser has changed the DOM around the table, reading it back keeps the sections", async () => {
  const editor = await open(`<p>a</p>${long}<p>b</p>`);
  await held(editor);
  editor.editNode.firstChild.remove();
  editor.editNode.lastChild.remove();
  await expect.poll(() => editor.value).toBe(long);
});

test("after any edits, each row is drawn in its own section, and no merged cell is cut by a group", async () => {
  const editor = await open("", { largeDocumentSize: 0 });
  const text = "x".repeat(60);
  const cells = (index) =>
    index === 31 ? `<td rowspan="3">${text}</td>` : index === 32 || index === 33 ? "" : `<td>${text}</td>`;
  const value = tableOf(repeat(110, (index) => `<tr>${cells(index)}<td>${index}${text}</td></tr>`));
  const names =
    `insertTableRowBefore insertTableRowAfter deleteTableRow mergeTableCellBelow splitTableCell moveTableRowUp
    moveTableRowDown toggleTableHeaderRow undo`.split(/\s+/);
  const edit = fc.tuple(fc.constantFrom(0, 1, 32, 33, 34, 35, 66, 67, -2, -1), fc.constantFrom(...names));
  const check = (edits) => {
    editor.value = value;
    for (const [index, name] of edits) {
      caretIn(editor, [...editor.editNode.querySelectorAll("tr")].at(index).cells[0]);
      editor.execCommand(name);
      const shown = [...editor.editNode.querySelectorAll("tr")];
      const rows = editor.state.doc.firstChild.children;
      expect(shown.map((each) => each.parentNode.localName + each.textContent)).toEqual(
        rows.map((each) => each.marks[0].attrs.tag + each.textContent),
      );
      const isCut = ({ cells, sectionRowIndex, parentNode }) =>
        [...cells].some(({ rowSpan }) => sectionRowIndex + rowSpan > parentNode.rows.length);
      expect([shown.filter(isCut), bodiesOf(editor).length > 2, editor.errors]).toEqual([[], true, []]);
    }
  };
  fc.assert(fc.property(fc.array(edit, { minLength: 1, maxLength: 4 }), check), runs(15));
});
