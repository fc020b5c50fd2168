import { expect, test } from "vitest";
import { openEditor, testCommand } from "../../../test/harness.js";

testCommand("createLink", [
  ["<p>[a<b>b</b>c]</p>", '<p><a href="/x">[a<b>b</b>c]</a></p>', "/x"],
  ['<p><a class="c" href="/old" rel="me">a|b</a></p>', '<p><a class="c" href="/x" rel="me">a|b</a></p>', "/x"],
  ['<p>[a<a name="n"></a>b]</p>', '<p><a href="/x">[a</a><a name="n"></a><a href="/x">b]</a></p>', "/x"],
  ["<p>a|</p>", '<p>a<a href="/x?a&amp;b">/x?a&amp;b|</a></p>', "/x?a&b"],
  ['<p>[<img src="a">]</p>', '<p><a href="/x">[<img src="a">]</a></p>', "/x"],
  ['<a href="/old"><div>a|</div></a>', '<a href="/x"><div>a|</div></a>', "/x"],
]);
testCommand("unlink", [
  ['<p><a href="/x">a<b>b|c</b></a></p>', "<p>a<b>b|c</b></p>"],
  ['<p><a id="n" href="/x">[a]</a></p>', '<p><a id="n">[a]</a></p>'],
  ['<a href="/x"><div>a|</div></a>', "<div>a|</div>"],
]);

test("the value is the link's URL", async () => {
  const editor = await openEditor('<p><a href="/x">a|b</a></p>');
  expect(editor.queryCommandValue("createLink")).toBe("/x");
});

test.each([
  ["javascript:run()", "unsafe-content"],
  [42, "invalid-argument"],
])("the URL %j is refused", async (url, code) => {
  const editor = await openEditor("<p>[a]</p>");
  expect(editor.execCommand("createLink", url)).toBe(false);
  expect([editor.value, editor.errors[0].code]).toEqual(["<p>a</p>", code]);
});
