import "inkframe/plugins/format-painter";
import { expect, test } from "vitest";
import { userEvent } from "vitest/browser";
import { expectOneStep, openEditor } from "../../../test/harness.js";
import { click, control, drag, expectAccessible, pointOn, press } from "../../../test/ui.js";

const BUTTON = "Format painter";
const open = (notation) => openEditor(notation, { extraPlugins: ["formatPainter"] });
const chord = (key) => userEvent.keyboard(`{ControlOrMeta>}{Alt>}${key}{/Alt}{/ControlOrMeta}`);
const isOn = (editor) => control(editor, BUTTON).ariaPressed === "true";
const target = (editor, id) => editor.document.getElementById(id);

test.each([
  [
    '<p><b id="i"><span style="color:red" lang="de">[a]</span></b></p>',
    "<p>x<i>[y]</i>z</p>",
    '<p>x<b><span style="color:red">[y]</span></b>z</p>',
  ],
  ['<p><a href="/a"><u>a|b</u></a></p>', '<p><a href="/x">[x]</a>y</p>', '<p><a href="/x"><u>[x]</u></a>y</p>'],
  ["<p>a|</p>", "<h2>x<b>[y]</b></h2>", "<h2>x[y]</h2>"],
  ['<p style="color:red">a|</p>', "<p>x[y]</p>", '<p>x<span style="color: red;">[y]</span></p>'],
  [
    '<h2 align="center"><i>a|</i></h2>',
    '<p id="x">[x</p><p>y]z</p>',
    '<h2 id="x" style="text-align: center;"><i>[x</i></h2><p><i>y]</i>z</p>',
  ],
  ["<ul><li>a|</li></ul>", '<h1 style="text-align:right">[x]</h1>', "<p>[x]</p>"],
  ["<p><b>a|</b></p>", "<ul><li>[x]</li></ul>", "<ul><li><b>[x]</b></li></ul>"],
  ["<pre>a|</pre>", "<p>[x<br>y]</p>", "<pre>[x\ny]</pre>"],
  ["<h2>a|</h2>", "<dl><dt>[x]</dt></dl>", "<dl><dt>[x]</dt></dl>"],
])("by keyboard, from %s: %s → %s", async (source, before, after) => {
  const editor = await open(source);
  await chord("c");
  editor.load(before);
  await expectOneStep(editor, () => chord("v"), after);
});

test("the button paints the next thing that is dragged over, as one step", async () => {
  const loaded = '<p><b>a</b></p><p><abbr id="x">one two</abbr> three</p>';
  const editor = await open(loaded.replace("a<", "a|<"));
  await press(editor, BUTTON);
  expect(editor.window.getComputedStyle(target(editor, "x")).cursor).toBe("copy");
  await expectAccessible(editor);
  await drag(pointOn(target(editor, "x"), 0.02), pointOn(target(editor, "x"), 0.98));
  await expect.poll(() => editor.value).toBe(loaded.replace("one two", "<b>one two</b>"));
  expect(isOn(editor)).toBe(false);
  editor.undo();
  expect(editor.value).toBe(loaded);
  expect(editor.queryCommandEnabled("undo")).toBe(false);
});

test("a double click keeps it on, a click paints a word, and Escape ends it", async () => {
  const words = (x, y) =>
    `<p><b>a</b></p><p><abbr id="x">${x}</abbr> <abbr id="y">${y}</abbr> <abbr id="z">six</abbr></p>`;
  const editor = await open(words("one", "two").replace("a<", "a|<"));
  await click(control(editor, BUTTON), { clickCount: 2 });
  await click(target(editor, "x"));
  await expect.poll(() => editor.value).toBe(words("<b>one</b>", "two"));
  await click(target(editor, "y"));
  await expect.poll(() => editor.value).toBe(words("<b>one</b>", "<b>two</b>"));
  expect(isOn(editor)).toBe(true);
  await userEvent.keyboard("{Escape}");
  expect(isOn(editor)).toBe(false);
  editor.undo();
  expect(editor.value).toBe(words("<b>one</b>", "two"));
});

test.each([
  ["Enter", () => userEvent.keyboard("{Enter}")],
  ["the button", (editor) => press(editor, BUTTON)],
])("%s paints what was selected without the mouse", async (_name, confirm) => {
  const editor = await open("<p><b>a|</b> bc</p>");
  await press(editor, BUTTON);
  await userEvent.keyboard("{End}{Shift>}{ArrowLeft}{/Shift}");
  await expect.poll(() => editor.notation).toBe("<p><b>a</b> b[c]</p>");
  await expectOneStep(editor, () => confirm(editor), "<p><b>a</b> b<b>[c]</b></p>");
});

test("typing, or the button again, ends it", async () => {
  const editor = await open("<p>a|</p>");
  expect(editor.queryCommandEnabled("pasteFormat")).toBe(false);
  await press(editor, BUTTON);
  await userEvent.keyboard("b");
  await expect.poll(() => isOn(editor)).toBe(false);
  editor.execCommand("formatPainter");
  await press(editor, BUTTON);
  expect([isOn(editor), editor.value]).toEqual([false, "<p>ab</p>"]);
});
