import "inkframe/plugins/page-break";
import { expect, test } from "vitest";
import { userEvent } from "vitest/browser";
import { addToPage, expectOneStep, openEditor } from "../../../test/harness.js";
import { press } from "../../../test/ui.js";

const BREAK = '<hr class="dijitEditorPageBreak" style="page-break-after: always; border: 0;">';
const open = (notation, options) => openEditor(notation, { extraPlugins: ["pageBreak"], ...options });
const labelOf = (editor) => editor.window.getComputedStyle(editor.editNode.querySelector("hr"), "::after").content;

test("the button splits a paragraph with a break that a page obeys", async () => {
  const editor = await open("<p>a|b</p>");
  await expectOneStep(editor, () => press(editor, "Page break"), `<p>a</p>${BREAK}<p>|b</p>`);
  expect(getComputedStyle(addToPage(editor.value).querySelector("hr")).breakAfter).toMatch(/page|always/);
});

test("the key leaves a line to go on in", async () => {
  const editor = await open("<p>a|</p>");
  const keys = "{ControlOrMeta>}{Shift>}{Enter}{/Shift}{/ControlOrMeta}";
  await expectOneStep(editor, () => userEvent.keyboard(keys), `<p>a</p>${BREAK}<p>|</p>`);
});

test.each([
  ['<hr style="page-break-after: always;" class="dijitEditorPageBreak">', '"Page break"'],
  ['<hr class="dijitEditorPageBreak">', '"Page break"'],
  ['<hr style="page-break-after:always">', '"Page break"'],
  ['<hr style="page-break-after:avoid">', "none"],
  ["<hr>", "none"],
])("%s is kept, and labelled %s", async (value, label) => {
  const editor = await open("", { value });
  expect(labelOf(editor)).toBe(label);
  expect(editor.value).toBe(value);
});

test("a translated label stays text", async () => {
  const editor = await open(BREAK, { language: { lang: "de", messages: { pageBreak: { pageBreak: 'a"} ü' } } } });
  expect(labelOf(editor)).toBe('"a\\"} ü"');
});
