import "inkframe/plugins/breadcrumb";
import { expect, test } from "vitest";
import { userEvent } from "vitest/browser";
import { expectOneStep, openEditor } from "../../../test/harness.js";
import { chromeRoot, control, expectAccessible, press } from "../../../test/ui.js";

const open = (notation, options) => openEditor(notation, { extraPlugins: ["breadcrumb"], ...options });
const texts = (editor, selector) => [...chromeRoot(editor).querySelectorAll(selector)].map((each) => each.textContent);
const table = (cell) => `<table><caption>c</caption><tbody><tr><td>${cell}</td></tr></tbody></table>`;

test.each([
  ['<ul><li><em><a href="/">a|b</a></em></li></ul>', "ul li em a"],
  ["<div><p>[a</p><p>b]</p></div>", "div"],
  ["<p><b>[a</b>b]</p>", "p"],
  ['<p><a href="/">[<img alt="">]</a></p>', "p a img"],
  [table("a|"), "table tr td"],
  ["a|", ""],
])("the path of %s is %s", async (notation, path) => {
  expect(texts(await open(notation), ".breadcrumb button").join(" ")).toBe(path);
});

const unwrap = "Remove element, keep contents";
test.each([
  ["<div><p>a|b</p><p>c</p></div>", "div", "Select contents", "<div><p>[ab</p><p>c]</p></div>"],
  ["<p>a</p><h2>b|</h2>", "h2", "Select element", "<p>a</p>[<h2>b</h2>]"],
  ["<p>a<b>b|c</b>d</p>", "b", "Select contents", "<p>a<b>[bc]</b>d</p>"],
  ["<ul><li>a</li><li>b|</li></ul>", "ul", "Move cursor to start", "<ul><li>|a</li><li>b</li></ul>"],
  ["<p>|ab</p>", "p", "Move cursor to end", "<p>ab|</p>"],
  ["<p><b>a<i>b|c</i></b></p>", "b", unwrap, "<p>a<i>b|c</i></p>"],
  ['<div><!--x--><p id="k">a|</p></div>', "div", unwrap, '<!--x--><p id="k">a|</p>'],
  ["<ul><li><p>a|</p></li></ul>", "p", unwrap, "<ul><li>a|</li></ul>"],
  ['<h1 id="k">a|</h1><p>b</p>', "h1", "Delete contents", '<h1 id="k">|</h1><p>b</p>'],
  [table("<p>a|</p><p>b</p>"), "td", "Delete contents", table("|")],
  ["<p>a<b>b|c</b>d</p>", "b", "Delete element", "<p>a|d</p>"],
  ["<ul><li>a|</li></ul><p>b</p>", "li", "Delete element", "<p>|b</p>"],
  [table("a|"), "table", "Delete element", "<p>|</p>"],
])("%s, %s, %s", async (before, tag, action, after) => {
  const editor = await open(before);
  await expectOneStep(editor, () => press(editor, tag, action), after);
});

test("it works by keyboard, and offers no edits when read-only", async () => {
  const editor = await open("<p>a<b>b|c</b></p>", { readOnly: true });
  control(editor, "b").focus();
  await userEvent.keyboard("{ArrowLeft}{Enter}");
  expect(texts(editor, "[role=menuitem]").join()).not.toMatch(/Delete|Remove/);
  await expectAccessible(editor);
  await userEvent.keyboard("{ArrowDown}{Enter}");
  expect(editor.notation).toBe("<p>[a<b>bc]</b></p>");
  expect(editor.execCommand("deleteElement")).toBe(false);
});
