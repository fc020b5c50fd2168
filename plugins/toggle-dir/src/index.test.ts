import "inkframe/plugins/toggle-dir";
import { expect, test } from "vitest";
import { openEditor } from "../../../test/harness.js";
import { control, press } from "../../../test/ui.js";

const LABEL = "Edit from right to left";

test.each([
  [{}, "<p>a</p>", "rtl"],
  [{ textDir: "rtl", readOnly: true }, "<p>a</p>", "ltr"],
  [{ textDir: "auto" }, "<p>שלום</p>", "ltr"],
])("with %o, the view of %s turns to %s and the value stays", async (options, value, direction) => {
  const editor = await openEditor("", { ...options, value, extraPlugins: ["toggleDir"] });
  await press(editor, LABEL);
  expect(editor.get("textDir")).toBe(direction);
  expect(editor.window.getComputedStyle(editor.editNode).direction).toBe(direction);
  expect(control(editor, LABEL).ariaPressed).toBe(String(direction === "rtl"));
  expect(editor.value).toBe(value);
  expect(editor.queryCommandEnabled("undo")).toBe(false);
});
