import "inkframe/plugins/bidi-support";
import { expect, test } from "vitest";
import { userEvent } from "vitest/browser";
import { expectOneStep, openEditor } from "../../../test/harness.js";
import { control, press } from "../../../test/ui.js";

const open = (notation, options) => openEditor(notation, { extraPlugins: ["bidiSupport"], ...options });
const [LTR, RTL] = ["Left to right", "Right to left"];

test.each([
  [RTL, '<p class="c">[a</p><h2>b]</h2>', '<p class="c" dir="rtl">[a</p><h2 dir="rtl">b]</h2>'],
  [RTL, "a|", '<p dir="rtl">a|</p>'],
  [
    RTL,
    "<ul><li>[a<ol><li>b</li></ol></li><li>c]</li></ul>",
    '<ul dir="rtl"><li>[a<ol><li>b</li></ol></li><li>c]</li></ul>',
  ],
  [RTL, "<ul><li>a</li><li><p>b|</p></li></ul>", '<ul><li>a</li><li dir="rtl"><p>b|</p></li></ul>'],
  [RTL, '<ul><li dir="rtl">[a</li><li>b]</li></ul>', '<ul dir="rtl"><li>[a</li><li>b]</li></ul>'],
  [
    RTL,
    "<table><tbody><tr><td>a|</td></tr></tbody></table>",
    '<table><tbody><tr><td dir="rtl">a|</td></tr></tbody></table>',
  ],
  [RTL, '<p style="margin-left: 40px;">a|</p>', '<p dir="rtl" style="margin-right: 40px;">a|</p>'],
  [LTR, '<p dir="rtl">a|</p>', "<p>a|</p>"],
  [LTR, '<p style="color:red;direction:rtl">a|</p>', '<p style="color:red;">a|</p>'],
  [LTR, '<div dir="rtl"><p>a|</p><p>b</p></div>', '<div dir="rtl"><p dir="ltr">a|</p><p>b</p></div>'],
  [LTR, '<p dir="ltr">a|</p>', '<p dir="ltr">a|</p>'],
])("%s: %s → %s", async (name, before, after) => {
  const editor = await open(before);
  await expectOneStep(editor, () => press(editor, name), after);
  expect([LTR, RTL].filter((each) => control(editor, each).ariaPressed === "true")).toEqual([name]);
});

test.each([
  ["8", "rtl", "<p>a|</p>", '<p dir="ltr">a|</p>'],
  ["0", "rtl", '<p dir="ltr">a|</p>', "<p>a|</p>"],
  ["9", "ltr", '<p>[a</p><p dir="rtl">b]</p>', '<p dir="rtl">[a</p><p>b]</p>'],
])("Ctrl+%s in an %s editor: %s → %s", async (key, textDir, before, after) => {
  const editor = await open(before, { textDir });
  await expectOneStep(editor, () => userEvent.keyboard(`{ControlOrMeta>}${key}{/ControlOrMeta}`), after);
});
