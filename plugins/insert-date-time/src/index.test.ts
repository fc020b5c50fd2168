import "inkframe/plugins/insert-date-time";
import { expect, onTestFinished, test, vi } from "vitest";
import { expectOneStep, openEditor } from "../../../test/harness.js";
import { expectAccessible, press } from "../../../test/ui.js";

function open(notation, options, lang = "en-US") {
  vi.setSystemTime(new Date(2031, 2, 9, 14, 5));
  onTestFinished(() => vi.useRealTimers());
  return openEditor(notation, { lang, extraPlugins: [{ name: "insertDateTime", ...options }] });
}

test.each([
  ["en-US", "March 9, 2031"],
  ["de", "Sonntag, 9. März 2031"],
  ["not a tag", "2031-03-09"],
])("in content of the language '%s', the menu inserts %s as typed text", async (lang, text) => {
  const editor = await open("<p><b>On [x]</b></p>", {}, lang);
  await press(editor, "Insert date or time");
  await expectAccessible(editor);
  await expectOneStep(editor, () => press(editor, text), `<p><b>On ${text}|</b></p>`);
});

test("the command takes a format, and defaults to the first of the option", async () => {
  const editor = await open("<p>|</p>", { formats: ["'<'MMMM HH:mm"], locale: "fr" });
  editor.execCommand("insertDateTime");
  editor.execCommand("insertDateTime", { selector: "year" });
  expect(editor.value).toBe("<p>&lt;mars 14:052031</p>");
});

test.each([{ formats: [] }, { formats: [7] }, { locale: "not a tag" }])("%o is refused", async (options) => {
  const editor = await open("", options);
  expect(editor.errors.map(({ code }) => code)).toEqual(["invalid-argument"]);
});
