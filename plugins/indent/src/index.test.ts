import { expect, test } from "vitest";
import { openEditor, testCommand } from "../../../test/harness.js";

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
