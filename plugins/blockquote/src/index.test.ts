import { blockquote } from "inkframe/plugins/blockquote";
import { expect, test } from "vitest";
import { expectOneStep, openEditor } from "../../../test/harness.js";
import { control, press } from "../../../test/ui.js";

const quote = (html) => `<blockquote>${html}</blockquote>`;

async function expectToggle(before, after, pressed) {
  const editor = await openEditor(before, { plugins: [blockquote] });
  await expectOneStep(editor, () => press(editor, "Quotation"), after);
  expect(control(editor, "Quotation").ariaPressed).toBe(String(pressed));
}

test.each([
  '<p id="a">a|</p>',
  "<h2>[a</h2><hr><p>b]</p>",
  "<ul><li>[a</li><li>b]</li></ul>",
  "<p>[a</p><table><tbody><tr><td>b]</td></tr></tbody></table>",
  "<dl><dt>a</dt><dd>b|</dd></dl>",
])("%s is quoted whole, and unquoted again", async (html) => {
  await expectToggle(html, quote(html), true);
  await expectToggle(quote(html), html, false);
});

test.each([
  ["<ul><li>a|</li></ul>", `<ul><li>${quote("<p>a|</p>")}</li></ul>`, true],
  ["<p>[a</p><p>]b</p>", `${quote("<p>[a</p>")}<p>]b</p>`, true],
  [`${quote("<p>[a</p>")}<p>b]</p>`, quote("<p>[a</p>") + quote("<p>b]</p>"), true],
  [quote("a|"), "<p>a|</p>", false],
  [quote("<p>a</p><p>b|</p><p>c</p>"), `${quote("<p>a</p>")}<p>b|</p>${quote("<p>c</p>")}`, false],
  [quote(quote("<p>a|</p>")), quote("<p>a|</p>"), true],
  [quote(`<p>[a</p>${quote("<p>b</p>")}<p>c]</p>`), `<p>[a</p>${quote("<p>b</p>")}<p>c]</p>`, false],
  [quote(`${quote("<p>[a</p>")}<p>b]</p>`), `${quote("<p>[a</p>")}<p>b]</p>`, false],
])("%s → %s", expectToggle);
