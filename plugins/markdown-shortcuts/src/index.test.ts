import "inkframe/plugins/markdown-shortcuts";
import { expect, test } from "vitest";
import { userEvent } from "vitest/browser";
import { openEditor } from "../../../test/harness.js";

async function type(notation, keys) {
  const editor = await openEditor(notation, { extraPlugins: ["markdownShortcuts"] });
  await userEvent.keyboard(keys);
  return editor;
}
const withTyped = (notation, keys) => notation.replace("|", `${keys.replace(">", "&gt;")}|`);

test.each([
  ['<p id="x">|a</p>', "## ", '<h2 id="x">|a</h2>'],
  ["<p>|</p>", "- ", "<ul><li>|</li></ul>"],
  ["<p>|</p>", "1. ", "<ol><li>|</li></ol>"],
  ["<p>|</p>", "7) ", '<ol start="7"><li>|</li></ol>'],
  ["<ol><li>a</li></ol><p>|</p>", "2. ", "<ol><li>a</li><li>|</li></ol>"],
  ["<ol><li>a</li></ol><p>|</p>", "1. ", "<ol><li>a</li></ol><ol><li>|</li></ol>"],
  ["<p>|a</p>", "> ", "<blockquote><p>|a</p></blockquote>"],
  ["<p>|</p>", "---", "<hr><p>|</p>"],
  ["<p>|</p>", "*** ", "<hr><p>|</p>"],
  ["<p>|</p>", "```", "<pre>|</pre>"],
  ["a<br>|b<br>c", "# ", "a<h1>|b</h1>c"],
  ["a<br>|<br>c", "* ", "a<ul><li>|</li></ul>c"],
  ["<p>a |</p>", "**b c**", "<p>a <strong>b c|</strong></p>"],
  ["<p>|</p>", "__b__", "<p><strong>b|</strong></p>"],
  ["<p>(|</p>", "_b_", "<p>(<em>b|</em></p>"],
  ["<p>|</p>", "***b***", "<p><strong><em>b|</em></strong></p>"],
  ["<p>|</p>", "~~b~~", "<p><s>b|</s></p>"],
  ["<p>|</p>", "`*b*`", "<p><code>*b*|</code></p>"],
  ['<p>*a <a href="/">b</a> c|</p>', "*", '<p><em>a <a href="/">b</a> c|</em></p>'],
])("in %s, %j makes %s, and one undo gives the characters back", async (before, keys, after) => {
  const editor = await type(before, keys);
  await expect.poll(() => editor.notation).toBe(after);
  editor.state.doc.check();
  editor.undo();
  expect(editor.notation).toBe(withTyped(before, keys));
  editor.redo();
  expect(editor.notation).toBe(after);
  expect(editor.errors).toEqual([]);
});

test.each([
  ["<p>|</p>", "2*3*4 a_b_c /_d_ \\*e*"],
  ["<p>|</p>", "a * b * c"],
  ["<p>a |</p>", "# "],
  ["<p>|</p>", "2024. "],
  ["<p>|a</p>", "---"],
  ["<h2>|</h2>", "1. "],
  ["<ul><li>|</li></ul>", "- "],
  ["<pre>|</pre>", "# *a*"],
  ["<p><code>a |b</code></p>", "*a*"],
  ["<p><code>*a</code> b|</p>", "*"],
])("in %s, %j stays as typed", async (before, keys) => {
  const editor = await type(before, keys);
  await expect.poll(() => editor.notation).toBe(withTyped(before, keys));
});

test.each([
  ["**a** b", "<p><strong>a</strong> b</p>"],
  ["**a *b* c**", "<p><strong>a <em>b</em> c</strong></p>"],
  ["*a*{Backspace} b", "<p>*a* b</p>"],
  ["1. {Backspace}a", "<p>1. a</p>"],
  ["# ab{Backspace}", "<h1>a</h1>"],
])("%j gives %s", async (keys, value) => {
  const editor = await type("", keys);
  await expect.poll(() => editor.value).toBe(value);
});
