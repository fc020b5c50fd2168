import { expect, test } from "vitest";
import { expectOneStep, openEditor, testCommand, testKeys } from "../../../test/harness.js";
import { press } from "../../../test/ui.js";

testCommand("bold", [
  ["<p>a[b]c</p>", "<p>a<strong>[b]</strong>c</p>"],
  ["<p>[a<i>b</i>c]</p>", "<p><strong>[a<i>b</i>c]</strong></p>"],
  ['<p><a href="/">a[b</a>c]</p>', '<p><a href="/">a<strong>[b</strong></a><strong>c]</strong></p>'],
  ["<p><strong>a</strong>[b]</p>", "<p><strong>a[b]</strong></p>"],
  ["<p>[a</p><p><b>b]</b></p>", "<p><strong>[a</strong></p><p><b>b]</b></p>"],
  ["<p><b>a[b]c</b></p>", "<p><b>a</b>[b]<b>c</b></p>"],
  ['<p><b class="c">[a]</b></p>', '<p><span class="c">[a]</span></p>'],
  ['<p><span style="font-weight:700;color:red">[a]</span></p>', '<p><span style="color:red">[a]</span></p>'],
  ['<p><span style="font-weight:400">[a]</span></p>', "<p><strong>[a]</strong></p>"],
  ['<p style="font-weight:bold">[a]</p>', "<p>[a]</p>"],
  [
    '<p style="font-weight:bold">a[b]</p>',
    '<p style="font-weight:bold">a<span style="font-weight: normal;">[b]</span></p>',
  ],
  [
    '<p style="font-weight:bold">a<span style="font-weight: normal;">[b]</span></p>',
    '<p style="font-weight:bold">a[b]</p>',
  ],
  ["[a\n\nb]", "<strong>[a\n\nb]</strong>"],
]);
testCommand("italic", [
  ["<p>[a]</p>", "<p><em>[a]</em></p>"],
  ["<p><i><b>[a]</b></i></p>", "<p><b>[a]</b></p>"],
]);
testCommand("underline", [
  ["<p>[a]</p>", "<p><u>[a]</u></p>"],
  [
    '<p><span style="text-decoration: underline line-through">[a]</span></p>',
    '<p><span style="text-decoration: line-through;">[a]</span></p>',
  ],
  ["<u><p>a[b]</p></u>", "<p><u>a</u>[b]</p>"],
]);
testCommand("strikethrough", [
  ["<p>[a]</p>", "<p><s>[a]</s></p>"],
  ["<p><strike>[a]</strike></p>", "<p>[a]</p>"],
]);
testCommand("subscript", [["<p><sup>[a]</sup></p>", "<p><sub>[a]</sub></p>"]]);
testCommand("superscript", [['<p><span style="vertical-align:super">[a]</span></p>', "<p>[a]</p>"]]);
testCommand("removeFormat", [
  [
    '<p class="c"><font color="red"><a href="/" class="l"><b>[a]</b></a></font></p>',
    '<p class="c"><a href="/" class="l">[a]</a></p>',
  ],
  ['<p><i lang="fr" style="color:red">[a]</i></p>', '<p><span lang="fr">[a]</span></p>'],
]);
testKeys("{Control>}b{/Control}b{Control>}b{/Control}c", [["<p>a|</p>", "<p>a<strong>b</strong>c|</p>"]]);

test.each([
  ["<p><b>a|b</b></p>", true],
  ['<p><span style="font-weight:600">[a]</span></p>', true],
  ['<b style="font-weight:normal"><p>a|</p></b>', false],
  ["<p><b>[a</b>b]</p>", false],
  ["<p><b>[a</b> <strong>b]</strong></p>", true],
])("the state of bold in %s is %s", async (notation, state) => {
  const editor = await openEditor(notation);
  expect([editor.queryCommandState("BOLD"), editor.queryCommandValue("bold")]).toEqual([state, String(state)]);
});

test.each([
  ["<p>a[b]</p>", "<p>a<code>[b]</code></p>"],
  ["<p><tt>[a]</tt></p>", "<p>[a]</p>"],
])("the inlineCode button: %s → %s", async (before, after) => {
  const editor = await openEditor(before, { plugins: ["inlineCode"] });
  await expectOneStep(editor, () => press(editor, "Code"), after);
});
