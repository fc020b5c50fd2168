import { describe, expect, test } from "vitest";
import { commands, userEvent } from "vitest/browser";
import { openEditor, paste, testCommand, testKeys } from "../../../../test/harness.js";

const big = (inner) => `<span style="font-size:24px">${inner}</span>`;
const link = (inner) => `<a href="/x">${inner}</a>`;
const ALL = "{Control>}a{/Control}";
const BOLD = "{Control>}b{/Control}";

describe("text that replaces a selection takes its formatting", () => {
  testKeys("to be", [
    [`<p>x ${link("[Buy]")} y</p>`, `<p>x ${link("to be|")} y</p>`],
    [`<p>${link("Buy [it]")}</p>`, `<p>${link("Buy to be|")}</p>`],
    ["<p>a<b>[b</b>c]d</p>", "<p>a<b>to be|</b>d</p>"],
    ["<p><b>a</b>[b<i>c]</i></p>", "<p><b>a</b>to be|</p>"],
    [`<p>${link("[a")}</p><p>b]c</p>`, "<p>to be|c</p>"],
  ]);
  testKeys(`${ALL}new`, [
    [`<p>${big("o|ne")}</p><p>two</p>`, `<p>${big("new|")}</p>`],
    [`<p>${link("o|ne")}</p>`, `<p>${link("new|")}</p>`],
    ['<h2 id="a" style="color:red">o|ne</h2><p>two</p>', '<h2 style="color:red">new|</h2>'],
    ['<div style="color:red"><p>o|ne</p></div>', '<p><span style="color: red;">new|</span></p>'],
    ['<p><span style="display:none">unseen</span><i>o|ne</i></p>', "<p><i>new|</i></p>"],
  ]);
  testKeys(`${ALL}{Delete}new`, [[`<h1>${big("o|ne")}</h1>`, "<p>new|</p>"]]);
});

describe("a link's end", () => {
  testKeys("{Backspace}{Backspace}le now", [[`<p>${link("sampel|")}</p>`, `<p>${link("sample")} now|</p>`]]);
  testKeys("{Backspace}{Backspace}{Backspace} be", [[`<p>${link("to go|")}.</p>`, `<p>${link("to be|")}.</p>`]]);
  testKeys("{Backspace}x", [
    [`<p>a${link("<b>b|</b>")}</p>`, "<p>a<b>x|</b></p>"],
    [`<p>a${link("[bc]")}</p>`, "<p>ax|</p>"],
    [`<p>${link("a")} |</p>`, `<p>${link("a")}x|</p>`],
  ]);
  testKeys("b{End}c", [[`<p>${link("[a]")}</p>`, `<p>${link("b")}c|</p>`]]);
});

describe("formatting chosen at the caret survives", () => {
  testKeys(`${BOLD}{Control>}{Shift>}8{/Shift}{/Control}x`, [["<p>a|</p>", "<ul><li>a<strong>x|</strong></li></ul>"]]);
  testKeys(`${BOLD}{Control>}{Alt>}2{/Alt}{Alt>}0{/Alt}{/Control}x`, [["<p>a|</p>", "<p>a<strong>x|</strong></p>"]]);
  testKeys(`${BOLD}{Enter}x`, [
    ["<p>a|b</p>", "<p>a</p><p><strong>x|</strong>b</p>"],
    ["<p><b>a|</b></p>", "<p><b>a</b></p><p>x|</p>"],
  ]);
  testKeys("{Enter}{Enter}x", [[`<ul><li>${big("a|")}</li></ul>`, `<ul><li>${big("a")}</li></ul><p>${big("x|")}</p>`]]);

  test("a paste of plain text", async () => {
    const editor = await openEditor('<p align="right">a|</p>');
    editor.execCommand("italic");
    paste(editor, { "text/plain": "b\n\nc" });
    expect(editor.notation).toBe('<p align="right">a<em>b</em></p><p align="right"><em>c|</em></p>');
  });
});

describe("an empty line keeps its look", () => {
  testKeys("{Enter}{Enter}c{ArrowUp}b", [
    [`<p>${big("a|")}</p>`, `<p>${big("a")}</p><p>${big("b|")}</p><p>${big("c")}</p>`],
  ]);
  testKeys("{Enter}", [["<p><b>|a</b></p>", "<p><b><br></b></p><p><b>|a</b></p>"]]);
  testKeys("{Backspace}{ArrowDown}{ArrowUp}x", [
    ["<p>z</p><p><b>a|</b></p><p>b</p>", "<p>z</p><p><b>x|</b></p><p>b</p>"],
  ]);
  testKeys(`${BOLD}{ArrowDown}{ArrowUp}x`, [
    ["<p>z</p><p>|</p><p>b</p>", "<p>z</p><p><strong>x|</strong></p><p>b</p>"],
    ["<p>a<br>|<br>b</p>", "<p>a<br><strong>x|<br></strong>b</p>"],
  ]);
  testKeys("{ArrowDown}x", [["<p>a|</p><p><i><u><br></u></i></p>", "<p>a</p><p><i><u>x|</u></i></p>"]]);
  testKeys("{Tab}x", [
    [
      `<table><tbody><tr><td>${big("a|")}</td></tr></tbody></table>`,
      `<table><tbody><tr><td>${big("a")}</td></tr><tr><td>${big("x|")}</td></tr></tbody></table>`,
    ],
  ]);
  testCommand("bold", [
    [
      "<p>[a</p><p><br></p><p></p><p>b]</p>",
      "<p><strong>[a</strong></p><p><strong><br></strong></p><p></p><p><strong>b]</strong></p>",
    ],
  ]);

  test("and the browser moves down from beside its break, where Firefox can leave it", async () => {
    const editor = await openEditor("<p>a<br>|<br>b</p>");
    await userEvent.keyboard(BOLD);
    let holder = "";
    editor.document.addEventListener("keydown", () => {
      holder = editor.window.getSelection().focusNode.nodeName;
    });
    await userEvent.keyboard("{ArrowDown}");
    expect(holder).toBe("STRONG");
  });

  test("which comes back as it was stored, and is as tall as when published", async () => {
    const editor = await openEditor();
    for (const html of [
      `<p>\n${big("<br>")}\n</p>`,
      "<p><b><br></b><!--c--></p>",
      `<p>${big("<br>")}</p><p>${big("a")}</p>`,
    ]) {
      editor.value = html;
      expect(editor.value).toBe(html);
    }
    const [blank, filled] = [...editor.editNode.children].map((line) => line.getBoundingClientRect().height);
    expect(blank).toBeCloseTo(filled, 0);
  });

  test("but an empty editor has no value", async () => {
    const editor = await openEditor();
    await userEvent.keyboard(BOLD);
    expect(editor.value).toBe("");
  });
});

testKeys("x", [
  ["<p>a<br><b>|big</b></p>", "<p>a<br><b>x|big</b></p>"],
  ["<p><b>a<br></b>|b</p>", "<p><b>a<br></b>x|b</p>"],
  ['<p>a<span style="display:none">b|</span></p>', '<p>a<span style="display:none">b</span>x|</p>'],
]);

describe("joined text keeps its look", () => {
  testKeys("{Backspace}", [
    ['<p>a</p><p style="color:red;text-align:right">|b</p>', '<p>a|<span style="color: red;">b</span></p>'],
    ['<p style="color:red">a</p><p>|b</p>', '<p><span style="color: red;">a|</span>b</p>'],
    ['<p style="color:red">a</p><p style="color:red">|b</p>', '<p style="color:red">a|b</p>'],
    ['<p>a</p><font size="5"><p>|b</p></font>', '<p>a|<font size="5">b</font></p>'],
  ]);
});

describe.skipIf(navigator.userAgent.includes("Firefox"))("an input method", () => {
  const cells = (a, b) => `<table><tbody><tr><td>${a}</td><td>${b}</td></tr></tbody></table>`;
  test.each([
    [`<p>x ${link("[Buy]")}</p>`, `<p>x ${link("山|")}</p>`],
    [`[<p>${big("a")}</p><p>b</p>]`, `<p>${big("山|")}</p>`],
    ["<p>a<br><b>|b</b></p>", "<p>a<br><b>山|b</b></p>"],
    ["<hr><p>|</p>", "<hr><p>山|</p>"],
    [`${cells("a", "b")}|`, `${cells("a", "b")}<p>山|</p>`],
    ['<p contenteditable="false">a|b</p>', '<p contenteditable="false">a|b</p>'],
  ])("composes in %s", async (before, after) => {
    const editor = await openEditor(before);
    await commands.compose(["s", "sh"], "山");
    await expect.poll(() => editor.notation).toBe(after);
  });

  test("composes over selected cells, as one undo step", async () => {
    const editor = await openEditor(cells("a|", "b"));
    await userEvent.keyboard("{Shift>}{ArrowRight}{/Shift}");
    await commands.compose(["s", "sh"], "山");
    await expect.poll(() => editor.value).toBe(cells("山", "<br>"));
    editor.undo();
    expect(editor.value).toBe(cells("a", "b"));
  });
});
