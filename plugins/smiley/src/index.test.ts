import "inkframe/plugins/smiley";
import { expect, test } from "vitest";
import { expectOneStep, openEditor } from "../../../test/harness.js";
import { expectAccessible, press } from "../../../test/ui.js";

const open = (options) => openEditor("<p>a|</p>", { extraPlugins: [{ name: "smiley", ...options }] });

test("an emoji is stored as text", async () => {
  const editor = await open();
  await press(editor, "Emoji");
  await expectAccessible(editor);
  await expectOneStep(editor, () => press(editor, "Rocket"), "<p>a🚀|</p>");
});

test("a site's own list replaces the built-in one, and stays text", async () => {
  const editor = await open({ emoji: [{ character: "<3", label: "<b>Love" }] });
  await expectOneStep(editor, () => press(editor, "Emoji", "<b>Love"), "<p>a&lt;3|</p>");
});

test("a bad list or argument is reported", async () => {
  expect((await open({ emoji: ["🙂"] })).errors).toMatchObject([{ code: "invalid-argument", culprit: "emoji" }]);
  const editor = await open();
  expect(editor.execCommand("smiley", 7)).toBe(false);
  expect(editor.errors).toMatchObject([{ code: "invalid-argument" }]);
});
