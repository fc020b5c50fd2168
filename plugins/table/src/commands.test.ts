import { describe, expect, test } from "vitest";
import { expectOneStep } from "../../../test/harness.js";
import { drawnCells, expectValue, openTable, rows, selectCells, sketch } from "../test/helpers.js";

function cases(command, list) {
  test.each(list)(`${command}: %s`, async (...[before, after, argument]) => {
    const editor = await openTable(before);
    await expectOneStep(editor, () => editor.execCommand(command, argument), sketch(after));
  });
}

const sections = (head, body, foot) =>
  `<table><thead class="h">${rows(head)}</thead><tbody id="b">${rows(body)}</tbody>${foot ? `<tfoot>${rows(foot)}</tfoot>` : ""}</table>`;
const withColumns = (columns, body) => `<table>${columns}<tbody>${rows(body)}</tbody></table>`;
const cols = (...widths) => `<colgroup>${widths.map((width) => `<col style="width: ${width};">`).join("")}</colgroup>`;

describe("rows", () => {
  cases("insertTableRowBefore", [
    ["a b / c| d", "a b / _ _ / c| d"],
    ["a:1x2 b / c|", "a:1x3 b / _ / c|"],
    [sections("#h", "a|", "f"), sections("#h", "_ / a|", "f")],
    [sections("#h", "a", "f|"), sections("#h", "a", "_ / f|")],
  ]);
  cases("insertTableRowAfter", [
    ["a| / b c", "a| / _ _ / b c"],
    ["a|:1x2 b / c", "a|:1x2 b / c / _ _"],
    ["#a 1 / #b 2|", "#a 1 / #b 2| / #_ _"],
    ["#a| #b / c d", "#a| #b / _ _ / c d"],
    ["a b / c|:100x1", "a b / c|:100x1 / _ _"],
    [sections("#h|", "a", "f"), sections("#h|", "_ / a", "f")],
    [sections("#h", "a|", "f"), sections("#h", "a| / _", "f")],
    [sections("#h:1x3 #i", "a b|"), sections("#h #i", "a b| / _ _")],
    ['<table><tbody><tr><td rowspan="0">a</td><td>b|</td></tr><tr><td>c</td></tr></tbody></table>', "a:1x3 b| / _ / c"],
    [
      '<table><tbody>\n <!--c-->\n <tr id="r" class="x">\n  <td id="d" align="right" data-n="1">a|</td>\n </tr>\n</tbody></table>',
      '<table><tbody>\n <!--c-->\n <tr id="r" class="x">\n  <td id="d" align="right" data-n="1">a|</td>\n </tr>\n <tr class="x">\n  <td align="right"><br></td>\n </tr>\n</tbody></table>',
    ],
  ]);
  cases("deleteTableRow", [
    ["a b / c d| / e f", "a b / e |f"],
    ["a:1x2 b| / c", "a |c"],
    ["<p>x</p><table><caption>c</caption><tbody><tr><td>a|</td></tr></tbody></table>", "<p>x|</p>"],
    [
      `<table><tbody>${rows("a")}</tbody><tbody>${rows("b|")}</tbody><tbody>${rows("c")}</tbody></table>`,
      `<table><tbody>${rows("a")}</tbody><tbody>${rows("|c")}</tbody></table>`,
    ],
    [
      `<table><tbody>${rows("a")}<!--keep-->${rows("b|")}</tbody></table>`,
      `<table><tbody>${rows("|a")}<!--keep--></tbody></table>`,
    ],
  ]);
});

describe("columns", () => {
  cases("insertTableColumnBefore", [
    ["#a #b / c d|", "#a #_ #b / c _ d|"],
    ["a:2x1 / b c|", "a:3x1 / b _ c|"],
    [
      withColumns('<colgroup span="2" class="g"></colgroup>', "a b|"),
      withColumns('<colgroup span="3" class="g"></colgroup>', "a _ b|"),
    ],
  ]);
  cases("insertTableColumnAfter", [
    ["a b| c / d", "a b| _ c / d _ _"],
    [withColumns(cols("50%", "50%"), "a| b"), withColumns(cols("33.33%", "33.33%", "33.33%"), "a| _ b")],
    [
      withColumns('<colgroup>\n <col id="c" width="40">\n <col>\n</colgroup>', "a| b"),
      withColumns('<colgroup>\n <col id="c" width="40">\n <col width="40">\n <col>\n</colgroup>', "a| _ b"),
    ],
    [
      '<table><tbody><tr><td width="100%">a|</td></tr></tbody></table>',
      '<table><tbody><tr><td width="50%">a|</td><td width="50%"><br></td></tr></tbody></table>',
    ],
    [
      withColumns('<colgroup><col span="2"></colgroup><caption>c</caption>', "a| b"),
      withColumns('<caption>c</caption><colgroup><col span="3"></colgroup>', "a| _ b"),
    ],
  ]);
  cases("deleteTableColumn", [
    ["a b| c / d", "a |c / d"],
    ["a:2x1 / b| c", "a / |c"],
    ["a| b / c", "|b"],
    [withColumns(cols("20%", "50%", "30%"), "a b| c"), withColumns(cols("40%", "60%"), "a |c")],
    [
      withColumns("<colgroup><col><!--k--></colgroup><colgroup><col></colgroup>", "a| b"),
      withColumns("<!--k--><colgroup><col></colgroup>", "|b"),
    ],
  ]);
});

describe("merging", () => {
  cases("mergeTableCellAfter", [
    ["a| b / c d", "|a+b:2x1 / c d"],
    ["a| b:1x2 e / c f", "|a+b+c:2x2 e / f"],
  ]);
  cases("mergeTableCellBelow", [
    ["a| b / _ d", "|a:1x2 b / d"],
    ["a| / b", "|a+b"],
  ]);
  cases("splitTableCell", [["a|:2x2 b / c", "a| _ b / _ _ c"]]);

  test("takes in the holes of short rows", async () => {
    const editor = await openTable("a b c / d / e f g");
    selectCells(editor, "a", "f");
    await expectValue(editor, () => editor.execCommand("mergeTableCells"), "a+b+d+e+f:2x2 c / g");
  });

  test("is refused across sections, where no span can reach", async () => {
    const editor = await openTable(sections("#h|", "a"));
    expect(editor.queryCommandEnabled("mergeTableCellBelow")).toBe(false);
    selectCells(editor, "h", "a");
    expect(editor.execCommand("mergeTableCells")).toBe(false);
  });
});

describe("the whole table", () => {
  const headed = `<table><thead><tr><th scope="col">a|</th></tr></thead><tbody class="b">${rows("c")}</tbody></table>`;
  const plain = `<table><tbody class="b">${rows("a| / c")}</tbody></table>`;
  cases("toggleTableHeaderRow", [
    [plain, headed],
    [headed, plain],
    [sections("#h|", "a"), `<table><tbody class="h">${rows("h|")}</tbody><tbody id="b">${rows("a")}</tbody></table>`],
    [
      "a|:1x2 b / c",
      `<table><tbody><tr><th rowspan="2" scope="col">a|</th><th scope="col">b</th></tr>${rows("c")}</tbody></table>`,
    ],
  ]);
  cases("toggleTableCaption", [
    [withColumns(cols("9px"), "a|"), withColumns(`<caption>|</caption>${cols("9px")}`, "a")],
    [
      `<p>x</p>\n<!--a-->${withColumns("<caption>c|</caption>", "a")}<!--/a-->`,
      `<p>x</p>\n<!--a-->${sketch("|a")}<!--/a-->`,
    ],
    [withColumns(`${cols("9px")}<caption>c</caption>`, "a|"), withColumns(cols("9px"), "a|")],
  ]);
  cases("deleteTable", [
    [
      `<table><tbody><tr><td><p>x</p>${sketch("a|")}</td></tr></tbody></table>`,
      "<table><tbody><tr><td><p>x|</p></td></tr></tbody></table>",
    ],
    [`${withColumns("<caption>c|</caption>", "a")}<p>x</p>`, "<p>|x</p>"],
  ]);
  cases("modifyTable", [
    [
      `<table width="600" align="left" bgcolor="red"><tbody>${rows("a|")}</tbody></table>`,
      `<table width="400" align="center"><tbody>${rows("a|")}</tbody></table>`,
      { width: "400px", align: "center", backgroundColor: "" },
    ],
  ]);
  cases("colorTableCell", [
    [
      "a|:1x9 b / c",
      `<table><tbody><tr><td rowspan="9" style="background-color: teal;">a|</td><td>b</td></tr>${rows("c")}</tbody></table>`,
      "teal",
    ],
  ]);
});

test("a command acts on the innermost table, and from its caption on no cell", async () => {
  const around = (inner) => `<table><tbody><tr><td>${inner}</td><td>o</td></tr></tbody></table>`;
  const editor = await openTable(around(sketch("a|")));
  await expectOneStep(editor, () => editor.execCommand("insertTableColumnAfter"), around(sketch("a| _")));
  editor.load(around(withColumns("<caption>c|</caption>", "a")));
  expect(editor.queryCommandEnabled("deleteTableRow")).toBe(false);
});

test("selecting a column passes over a title that spans it", async () => {
  const editor = await openTable("t:2x1 / a b| / c / e f");
  editor.execCommand("selectTableColumn");
  expect(drawnCells(editor)).toBe("b f");
});

test.each([
  ["insertTable", { rows: 0 }],
  ["insertTable", { columns: 1e6 }],
  ["insertTable", "3x3"],
  ["colorTableCell", "red; position: fixed"],
  ["modifyTable", { width: "wide" }],
  ["modifyTable", { onclick: "x" }],
  ["modifyTable", undefined],
  ["resizeTableColumn", "-4"],
])("%s refuses %j and changes nothing", async (command, argument) => {
  const editor = await openTable("a| b");
  expect(editor.execCommand(command, argument)).toBe(false);
  expect(editor.errors.map(({ code }) => code)).toEqual(["invalid-argument"]);
  expect(editor.notation).toBe(sketch("a| b"));
});
