import { foreColor, hiliteColor } from "inkframe/plugins/color";
import { expect, test } from "vitest";
import { userEvent } from "vitest/browser";
import { expectOneStep, openEditor, toolbarButton } from "../../../test/harness.js";
import { control, expectAccessible, fill, press } from "../../../test/ui.js";

const open = (notation, plugins = [foreColor, hiliteColor]) => openEditor(notation, { plugins });

test.each([
  ["<p>a[b]c</p>", "Text color", "Red", '<p>a<span style="color: #dc2626;">[b]</span>c</p>'],
  [
    '<p>[<a href="/">a</a>b]</p>',
    "Text color",
    "Black",
    '<p><a href="/" style="color: #000000;">[a</a><span style="color: #000000;">b]</span></p>',
  ],
  ['<p><font color="red" size="2">[a]</font></p>', "Text color", "No color", '<p><font size="2">[a]</font></p>'],
  [
    '<p><span style="color:red">[a]</span></p>',
    "Highlight color",
    "Yellow, light",
    '<p><span style="color:red; background-color: #fef08a;">[a]</span></p>',
  ],
  ['<p><span style="background:yellow">[a]</span></p>', "Highlight color", "No color", "<p>[a]</p>"],
])("in %s, %s %s", async (before, button, choice, after) => {
  const editor = await open(before);
  await expectOneStep(editor, () => press(editor, button, choice), after);
});

test("a custom colour at the caret colours what is typed, and shows on the button", async () => {
  const editor = await open("<p>a|</p>");
  await press(editor, "Text color");
  await expectAccessible(editor);
  await press(editor, "Custom…");
  await fill(editor, { Color: "teal" });
  await expectAccessible(editor);
  await userEvent.keyboard("{Enter}b");
  await expect.poll(() => editor.value).toBe('<p>a<span style="color: teal;">b</span></p>');
  const bar = toolbarButton(editor, "foreColor").lastChild;
  expect([bar.style.backgroundColor, editor.queryCommandValue("foreColor")]).toEqual(["teal", "teal"]);
  editor.placeCursorAtStart();
  expect(bar.style.backgroundColor).toBe("");
});

test("the palette can be the site's own, and marks the current colour", async () => {
  const colors = ["navy", { color: "#c00", label: "Brand" }];
  const editor = await open('<p style="color:#C00">[a]</p>', [{ name: foreColor, colors }]);
  await press(editor, "Text color");
  expect(["navy", "Brand"].map((name) => control(editor, name).ariaCurrent)).toEqual([null, "true"]);
});

test.each(["red;top:0", "rgb(0,0,0", "red/*", "nothing", 1, undefined])("the colour %j is refused", async (color) => {
  const editor = await open("<p>[a]</p>");
  expect(editor.execCommand("foreColor", color)).toBe(false);
  expect([editor.value, editor.errors[0].code]).toEqual(["<p>a</p>", "invalid-argument"]);
});

test.each([
  ['<div style="color: red"><p>[a</p><p>b</p><ul><li>c]</li></ul></div>', "red"],
  ['<div style="color: red"><p>[a</p></div><p>b]</p>', ""],
  ['<p style="color: red">[a</p><p>b]</p>', ""],
  ['<div style="color: red"><p>[a</p><ul><li><b><font color="blue">b]</font></b></li></ul></div>', ""],
  ['<div style="color: red"><p style="color: blue">[a</p><p>b]</p></div>', ""],
  ['<p style="color: red">[a</p><p> </p><p><span style="color: RED">b]</span></p>', "red"],
])("the colour of a selection across the blocks of %s is %j", async (notation, expected) => {
  expect((await open(notation)).queryCommandValue("foreColor")).toBe(expected);
});
