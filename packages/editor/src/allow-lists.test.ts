import { expect, test } from "vitest";
import { createEditor, openEditor, paste } from "../../../test/harness.js";
import { noticeOf } from "../../../test/ui.js";

test.each([
  [
    { allowedElements: ["b"] },
    "<h1>a</h1><div>b<p><i><b>c</b></i></p></div><style>p{}</style>",
    "<p>a</p><p>b</p><p><b>c</b></p>",
  ],
  [{ allowedElements: [] }, "<table><tr><td>a<td>b<img src=x></table><ul><li>c</ul>", "<p>a</p><p>b</p><p>c</p>"],
  [{ allowedElements: ["ul"] }, "<ul><li><u>a</u></li></ul>", "<ul><li>a</li></ul>"],
  [
    { allowedAttributes: ["a.href", "data-*"] },
    '<p href="/" data-a="1"><a href="/" class="b">a</a></p>',
    '<p data-a="1"><a href="/">a</a></p>',
  ],
  [
    { allowedAttributes: ["onclick"], allowedElements: ["script"] },
    '<p onclick="a">a</p><script>b</script>',
    "<p>a</p>",
  ],
  [
    { allowedStyles: ["color"] },
    '<p style="position:fixed; color:red">a</p><style>p{}</style>',
    '<p style="color:red">a</p>',
  ],
  [{ allowedStyles: ["color"] }, `<p style="color:red/*'*/;position:fixed">a</p>`, "<p>a</p>"],
  [
    { allowedSchemes: ["https"] },
    '<a href="http://a/">a</a><a href="/b">b</a><img src="data:,">',
    '<a>a</a><a href="/b">b</a><img>',
  ],
  [
    { allowedEmbedHosts: ["*.video.test"] },
    '<iframe src="https://a.video.test/"></iframe><iframe src="//a.video.test@other.test/"></iframe><iframe src="https://myvideo.test/"></iframe>',
    '<iframe src="https://a.video.test/"></iframe>',
  ],
])("%j on %s, loaded or pasted", async (options, html, narrowed) => {
  expect(createEditor({ ...options, value: html }).value).toBe(narrowed);
  const editor = await openEditor("", options);
  paste(editor, { "text/html": html });
  expect(createEditor({ ...options, value: editor.value }).value).toBe(editor.value);
  expect(editor.state.doc.textContent).toBe(createEditor({ value: narrowed }).state.doc.textContent);
});

test("a command cannot add an element that is not listed, and says so", async () => {
  const editor = await openEditor("<p>[a]</p>", { allowedElements: ["em"] });
  editor.execCommand("bold");
  editor.execCommand("formatBlock", "h1");
  editor.execCommand("italic");
  expect([editor.notation, noticeOf(editor)]).toEqual(["<p><em>[a]</em></p>", "That formatting is not allowed here."]);
});

test("a command's unlisted attributes are left off", async () => {
  const editor = await openEditor("<p>[a]</p>", { allowedAttributes: ["src"], allowedStyles: [] });
  editor.execCommand("justifyCenter");
  editor.execCommand("createLink", "/a");
  expect(editor.value).toBe("<p>a</p>");
  editor.execCommand("insertImage", "/a.png");
  expect(editor.value).toBe('<p><img src="/a.png"></p>');
});

test("a list that is not one is refused", () => {
  expect(() => createEditor({ allowedElements: "b,i" })).toThrow(expect.objectContaining({ code: "invalid-argument" }));
});
