import "inkframe/plugins/enter-key-handling";
import { expect, test } from "vitest";
import { userEvent } from "vitest/browser";
import { expectOneStep, openEditor, paste } from "../../../test/harness.js";

const open = (mode, notation) => openEditor(notation, { blockNodeForEnter: mode, extraPlugins: ["enterKeyHandling"] });
const cell = (inner) => `<table><tbody><tr><td>${inner}</td></tr></tbody></table>`;

test.each([
  ["P", "a|b", "<p>a</p><p>|b</p>"],
  ["DIV", "a|b", "<div>a</div><div>|b</div>"],
  ["DIV", '<p class="c">a|b</p>', '<p class="c">a</p><p class="c">|b</p>'],
  ["DIV", "<h2>a|</h2>", "<h2>a</h2><div>|</div>"],
  ["DIV", "<h2>|a</h2>", "<div><br></div><h2>|a</h2>"],
  ["DIV", "<ul><li>|</li></ul><p>b</p>", "<div>|</div><p>b</p>"],
  ["DIV", "<ul><li><p>a|</p></li></ul>", "<ul><li><p>a</p></li><li><p>|</p></li></ul>"],
  ["DIV", cell("a|b"), cell("<div>a</div><div>|b</div>")],
  ["BR", "a|b", "a<br>|b"],
  ["br", "<p>a[x]b</p>", "<p>a<br>|b</p>"],
  ["BR", "<h2>a|</h2>", "<h2>a</h2>|"],
  ["BR", "<ul><li>a|</li></ul>", "<ul><li>a</li><li>|</li></ul>"],
  ["BR", "<ul><li>a</li><li>|</li></ul>", "<ul><li>a</li></ul>|"],
  ["BR", "<pre>a|b</pre>", "<pre>a\n|b</pre>"],
  ["BR", cell("a|b"), cell("a<br>|b")],
  ["BR", "<blockquote><p>a|</p></blockquote>", "<blockquote><p>a<br>|</p></blockquote>"],
  ["BR", "<blockquote><p>a<br>|</p></blockquote>", "<blockquote><p>a</p></blockquote>|"],
  ["BR", "<blockquote>a<br>|</blockquote>", "<blockquote>a</blockquote>|"],
])("Enter in %s mode: %s → %s", async (mode, before, after) => {
  const editor = await open(mode, before);
  await expectOneStep(editor, () => userEvent.keyboard("{Enter}"), after);
});

test.each([
  ["P", "<p>a</p><p>b</p>", "<p>c</p>"],
  ["DIV", "<div>a</div><div>b</div>", "<div>c</div>"],
  ["BR", "a<br>b", "c"],
])("an empty editor in %s mode, and one that is emptied", async (mode, typed, retyped) => {
  const editor = await open(mode, "");
  await userEvent.keyboard("a{Enter}b");
  expect(editor.value).toBe(typed);
  await userEvent.keyboard("{ControlOrMeta>}a{/ControlOrMeta}{Backspace}");
  expect(editor.value).toBe("");
  await userEvent.keyboard("c");
  await expect.poll(() => editor.value).toBe(retyped);
  while (editor.undo());
  expect(editor.value).toBe("");
  while (editor.redo());
  expect(editor.value).toBe(retyped);
});

test("paragraphs that were given stay, and plain text follows the mode", async () => {
  const editor = await openEditor("", { extraPlugins: [{ name: "EnterKeyHandling", blockNodeForEnter: "DIV" }] });
  paste(editor, { "text/plain": "a\n\nb" });
  expect(editor.value).toBe("<div>a</div><div>b</div>");
  editor.replaceValue("<p>a</p>");
  await userEvent.keyboard("b");
  await expect.poll(() => editor.value).toBe("<p>ba</p>");
});

test("formatting goes on in the new line", async () => {
  const editor = await open("DIV", "<b>a|</b>");
  await userEvent.keyboard("{Enter}b");
  await expect.poll(() => editor.value).toBe("<div><b>a</b></div><div><b>b</b></div>");
});

test("an unknown mode is reported", async () => {
  expect((await open("SPAN", "")).errors).toMatchObject([{ code: "invalid-argument", culprit: "blockNodeForEnter" }]);
});
