import "inkframe/plugins/toolbar-line-break";
import { expect, test } from "vitest";
import { expectOneStep, openEditor } from "../../../test/harness.js";
import { control, expectAccessible, press } from "../../../test/ui.js";

test("the buttons after it start a new row, and work", async () => {
  const editor = await openEditor("<p>[a]</p>", { plugins: ["undo", "bold", "toolbarlinebreak", "italic"] });
  const [undo, bold, italic] = ["Undo", "Bold", "Italic"].map((name) => control(editor, name).getBoundingClientRect());
  expect(bold.top).toBe(undo.top);
  expect(italic.top).toBeGreaterThanOrEqual(bold.bottom);
  await expectAccessible(editor);
  await expectOneStep(editor, () => press(editor, "Italic"), "<p><em>[a]</em></p>");
});
