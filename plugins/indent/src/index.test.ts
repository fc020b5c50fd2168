import { expect, test } from "vitest";
import { expectOneStep, openEditor, testCommand } from "../../../test/harness.js";
import { press } from "../../../test/ui.js";

testCommand("indent", [
  ['<p style="color:red">a|</p>', '<p style="color:red; margin-left: 40px;">a|</p>'],
  ['<p style="padding-left: 2.5em;">a|</p>', '<p style="padding-left: 5em;">a|</p>'],
  ['<p dir="rtl">a|</p>', '<p dir="rtl" style="margin-right: 40px;">a|</p>'],
  ['<ol><li>a</li><li id="b">[b</li><li>c]</li></ol>', '<ol><li>a<ol><li id="b">[b</li><li>c]</li></ol></li></ol>'],
  [
    '<ul><li>a<ol class="c"><li>b</li></ol></li><li>c|</li></ul>',
    '<ul><li>a<ol class="c"><li>b</li><li>c|</li></ol></li></ul>',
  ],
]);
testCommand("outdent", [
  ['<p style="margin-left:30px">a|</p>', "<p>a|</p>"],
  ["<ul><li>a<ol><li>b|</li><li>c</li></ol></li></ul>", "<ul><li>a</li><li>b|<ol><li>c</li></ol></li></ul>"],
  ["<ul><li>a</li><ul><li>b|</li></ul></ul>", "<ul><li>a</li><li>b|</li></ul>"],
  ["<ul><li>a|</li></ul>", "<p>a|</p>"],
  ["<blockquote><p>a|</p></blockquote>", "<p>a|</p>"],
]);

test("each is disabled where it would do nothing", async () => {
  const editor = await openEditor("<p>a|</p>");
  expect(editor.queryCommandEnabled("outdent")).toBe(false);
  expect(editor.load("<ul><li>a|</li></ul>").queryCommandEnabled("indent")).toBe(false);
});

const withStep = (notation, options) =>
  openEditor(notation, { extraPlugins: [{ name: "normalizeindentoutdent", ...options }] });

test.each([
  ["Indent", { indentBy: 2, indentUnits: "em" }, "<p>a|</p>", '<p style="margin-left: 2em;">a|</p>'],
  ["Indent", { indentUnits: "em" }, "<p>a|</p>", '<p style="margin-left: 2.5em;">a|</p>'],
  [
    "Indent",
    { indentBy: 2, indentUnits: "em" },
    '<p style="margin-left: 40px;">a|</p>',
    '<p style="margin-left: 80px;">a|</p>',
  ],
  ["Outdent", { indentBy: "25" }, '<p style="margin-left: 75px;">a|</p>', '<p style="margin-left: 50px;">a|</p>'],
])("%s with %o: %s → %s", async (name, options, before, after) => {
  const editor = await withStep(before, options);
  expect(editor.queryCommandAvailable("selectAll")).toBe(true);
  await expectOneStep(editor, () => press(editor, name), after);
});

test("the step goes with its plugin", async () => {
  const editor = await withStep("<p>a|</p>", { indentBy: 10 });
  editor.removePlugin("normalizeIndentOutdent");
  await expectOneStep(editor, () => editor.execCommand("indent"), '<p style="margin-left: 40px;">a|</p>');
});

test.each([{ indentBy: 0 }, { indentBy: "wide" }, { indentUnits: "px;color:red" }])(
  "%o is reported",
  async (options) => {
    const { errors } = await withStep("", options);
    expect(errors).toMatchObject([{ code: "invalid-argument", culprit: Object.keys(options)[0] }]);
  },
);
