import { expect, test } from "vitest";
import { openEditor, testCommand } from "../../../test/harness.js";

testCommand("insertImage", [
  ["<p>a[b]c</p>", '<p>a<img src="a&quot;.png" alt="">|c</p>', 'a".png'],
  ['<p>[<img class="c" src="a" srcset="b 2x" alt="A">]</p>', '<p>[<img class="c" src="new" alt="A">]</p>', "new"],
]);

test.each(["", 7, null, {}, { alt: "A" }, { url: "a", width: "1;color:red" }, { url: "a", alignment: "top" }])(
  "the argument %j is refused",
  async (argument) => {
    const editor = await openEditor("<p>[a]</p>");
    expect(editor.execCommand("insertImage", argument)).toBe(false);
    expect([editor.value, editor.errors[0].code]).toEqual(["<p>a</p>", "invalid-argument"]);
  },
);

test("a source that could run code is refused", async () => {
  const editor = await openEditor("<p>[a]</p>");
  expect(editor.execCommand("insertImage", "javascript:run()")).toBe(false);
  expect([editor.value, editor.errors[0].code]).toEqual(["<p>a</p>", "unsafe-content"]);
});
