import { Plugin } from "prosemirror-state";
import { expect, test } from "vitest";
import { userEvent } from "vitest/browser";
import { expectOneStep, openEditor, paste } from "../../../../test/harness.js";

test.each([
  ["<p>a|b</p>", { "text/html": "<h1>x</h1>" }, "<p>ax|b</p>"],
  ["<p>|</p>", { "text/html": "<h1>x</h1>" }, "<h1>x|</h1>"],
  [
    "<p>a|b</p>",
    { "text/html": "<html>\n<body>\n<!--StartFragment--><i>x</i><!--EndFragment-->\n</body></html>" },
    "<p>a<i>x|</i>b</p>",
  ],
  [
    "<ul><li>a|</li></ul>",
    { "text/html": "<ul><li>x</li><li>y</li></ul>" },
    "<ul><li>a</li><li>x</li><li>y|</li></ul>",
  ],
  ["<p><b>a|</b></p>", { "text/plain": "<x>\r\ny" }, "<p><b>a&lt;x&gt;<br>y|</b></p>"],
  ["<p>a|b</p>", { "text/plain": "x\n\ny" }, "<p>ax</p><p>y|b</p>"],
  ["<pre>a|</pre>", { "text/html": "<p>x</p>", "text/plain": "x\n\n\ty" }, "<pre>ax\n\n\ty|</pre>"],
  [
    "<p>|</p>",
    { "text/html": `<p onclick="run()" data-pm-slice='1 1 ["container",{"tag":"form"}]'>x</p>` },
    "<p>x|</p>",
  ],
])("in %s, pasting %j gives %s", async (before, flavours, after) => {
  const editor = await openEditor(before);
  await expectOneStep(editor, () => paste(editor, flavours), after);
});

test.each([
  ["<table><tbody><tr><td>a[b <i>c]</i></td></tr></tbody></table>", "<p>b <i>c|</i></p>"],
  ['<ul class="c"><li>[a</li><li>b]</li></ul>', '<ul class="c"><li>a</li><li>b|</li></ul>'],
])("the real clipboard carries %s as %s", async (source, pasted) => {
  const editor = await openEditor(source);
  await userEvent.keyboard("{Control>}x{/Control}");
  editor.load("<p>|</p>");
  await userEvent.keyboard("{Control>}v{/Control}");
  expect(editor.notation).toBe(pasted);
});

test("a drop is sanitised, and lands under the pointer", async () => {
  const editor = await openEditor("<p>|a</p><p>b</p>");
  const dataTransfer = new DataTransfer();
  dataTransfer.setData("text/html", '<b onclick="run()">x</b>');
  const { left, top } = editor.view.coordsAtPos(5);
  editor.editNode.dispatchEvent(
    new DragEvent("drop", { dataTransfer, clientX: left + 5, clientY: top + 5, bubbles: true, cancelable: true }),
  );
  expect(editor.notation).toBe("<p>a</p><p>b<b>x|</b></p>");
});

test("a paste past the limits is reported, and the selection stays", async () => {
  const editor = await openEditor("<p>[a]</p>", { maxSize: 20 });
  paste(editor, { "text/html": "x".repeat(21) });
  expect([editor.notation, editor.errors[0].code]).toEqual(["<p>[a]</p>", "content-too-large"]);
});

test("plugins see a paste before the sanitiser, and can take it over", async () => {
  const props = {
    transformPastedHTML: (html) => `${html}<img src="a" onerror="run()">`,
    handlePaste: (_view, _event, slice) => slice.content.firstChild.text === "mine",
  };
  const plugin = { name: "paster", setup: (context) => context.addProseMirrorPlugin(new Plugin({ props })) };
  const editor = await openEditor("", { extraPlugins: [plugin] });
  paste(editor, { "text/html": "mine" });
  paste(editor, { "text/html": "x" });
  expect(editor.value).toBe('<p>x<img src="a"></p>');
});

const withProps = (props) => ({
  extraPlugins: [{ name: "paster", setup: (context) => context.addProseMirrorPlugin(new Plugin({ props })) }],
});

test("a plugin gets the inert tree with its style sheets, and the other flavours", async () => {
  const transformPastedDOM = (root, { data, fromEditor }) =>
    root.append(`${root.querySelector("style").textContent} ${data.getData("text/rtf")} ${fromEditor}`);
  const editor = await openEditor("", withProps({ transformPastedDOM }));
  paste(editor, { "text/html": "<style>a</style><script>run()</script>", "text/rtf": "b" });
  expect(editor.value).toBe("<p>a b false</p>");
});

test("a paste waits for a plugin's promise, and goes in even if that fails", async () => {
  async function transformPastedDOM(root) {
    await Promise.resolve();
    root.append("y");
    throw new Error("late");
  }
  const editor = await openEditor("", withProps({ transformPastedDOM }));
  paste(editor, { "text/html": "x" });
  await expect.poll(() => editor.value).toBe("<p>xy</p>");
  expect(editor.errors.map(({ code }) => code)).toEqual(["plugin-failed"]);
});
