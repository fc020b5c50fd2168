import "inkframe/plugins/insert-entity";
import { expect, test } from "vitest";
import { userEvent } from "vitest/browser";
import { expectOneStep, openEditor } from "../../../test/harness.js";
import { chromeRoot, expectAccessible, fill, press } from "../../../test/ui.js";

const open = (notation, options) => openEditor(notation, { extraPlugins: [{ name: "insertentity", ...options }] });
const pickerOf = (editor) => chromeRoot(editor).querySelector(".characters");
const KEY = "{ControlOrMeta>}{Shift>}s{/Shift}{/ControlOrMeta}";

test("a symbol replaces the selection, and takes its formatting", async () => {
  const editor = await open("<p><b>a[b]c</b></p>");
  await press(editor, "Symbol");
  await expectAccessible(editor);
  const shown = Array.from(pickerOf(editor).querySelectorAll(".cell"), (cell) => cell.textContent);
  expect(shown.filter((text) => text.length !== 1)).toEqual([]);
  expect(new Set(shown).size).toBe(shown.length);
  await expectOneStep(editor, () => press(editor, "Copyright"), "<p><b>a©|c</b></p>");
  expect(pickerOf(editor)).toBeNull();
});

test.each([
  ["euro{Enter}", "€"],
  ["omega{Enter}", "ω"],
  ["no-break{Enter}", "&nbsp;"],
  ["{ArrowDown}{ArrowDown}{ArrowRight}{Enter}", "—"],
])("by keyboard, %s inserts %s", async (keys, symbol) => {
  const editor = await open("<p>a|</p>");
  await expectOneStep(editor, () => userEvent.keyboard(KEY + keys), `<p>a${symbol}|</p>`);
});

test("a search that finds nothing says so, and Escape goes back to the text", async () => {
  const editor = await open("<p>a|</p>");
  await userEvent.keyboard(`${KEY}zzz{Enter}`);
  expect(pickerOf(editor).textContent).toBe("Nothing found");
  await expectAccessible(editor);
  await expectOneStep(editor, () => userEvent.keyboard("{Escape}b"), "<p>ab|</p>");
});

test.each([
  [{}, ""],
  [{ showCode: true }, "&#8364;"],
  [{ showEntityName: true }, "&euro;"],
  [{ showCode: true, showEntityName: true }, "&euro; &#8364;"],
])("%o shows the detail %s", async (options, detail) => {
  const editor = await open("", options);
  await press(editor, "Symbol");
  await fill(editor, { Search: "euro" });
  expect(pickerOf(editor).querySelector(".hint").textContent).toBe(detail);
});
