import { openDialog } from "inkframe/ui";
import { expect, test } from "vitest";
import { openEditor } from "../../../test/harness.js";
import { control, fill } from "../../../test/ui.js";

test("a number is shown and typed in the editor's language", async () => {
  const editor = await openEditor("", { language: { lang: "de", messages: {} } });
  const dialog = openDialog(editor, {
    title: "Size",
    fields: { size: { type: "number", label: "Size", value: "1.5" } },
  });
  expect(control(editor, "Size").value).toBe("1,5");
  await fill(editor, { Size: "1.200,25" });
  expect([dialog.values, dialog.isValid]).toEqual([{ size: "1200.25" }, true]);
});
