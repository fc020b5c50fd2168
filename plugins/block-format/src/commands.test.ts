import { expect, test } from "vitest";
import { openEditor, testCommand } from "../../../test/harness.js";

testCommand("formatBlock", [
  ['<p id="a" class="c">[a</p>b]', '<h2 id="a" class="c">[a</h2><h2>b]</h2>', "<H2>"],
  ["<p>[a</p><p>]b</p>", "<h1>[a</h1><p>]b</p>", "h1"],
  ["<ul><li>a|</li></ul>", "<ul><li><h3>a|</h3></li></ul>", "h3"],
  ['<dl><dd id="d">a|</dd></dl>', '<dl><dd id="d"><h3>a|</h3></dd></dl>', "h3"],
  ["<p>\n a<br>b|\n</p>", "<pre>a\nb|\n</pre>", "pre"],
  ["<pre>a\n  b|</pre>", "<p>a<br>&nbsp; b|</p>", "p"],
  ["<p>[a</p><p>b]</p>", "<blockquote><p>[a</p><p>b]</p></blockquote>", "blockquote"],
]);

test("the value is the block's tag, and other tags are refused", async () => {
  const editor = await openEditor("<h4>a|</h4>");
  expect(editor.execCommand("formatBlock", "script")).toBe(false);
  expect([editor.queryCommandValue("formatBlock"), editor.errors[0].code]).toEqual(["h4", "invalid-argument"]);
});
