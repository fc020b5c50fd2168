import { openDialog } from "inkframe/ui";
import { expect, test, vi } from "vitest";
import { userEvent } from "vitest/browser";
import { openEditor } from "../../../test/harness.js";
import { click, control, expectAccessible, fill, openDialogOf, pointOn, press } from "../../../test/ui.js";

const fields = { code: { label: "Code", required: true, pattern: /\d+/ }, keep: { label: "Keep", type: "checkbox" } };

test("OK is enabled only while every field is valid, and gives trimmed values", async () => {
  const editor = await openEditor("<p>a[b]c</p>");
  const onSubmit = vi.fn();
  openDialog(editor, { title: "Enter", fields, onSubmit });
  expect(control(editor, "OK").disabled).toBe(true);
  await fill(editor, { Code: "12x" });
  expect(control(editor, "OK").disabled).toBe(true);
  await expectAccessible(editor);
  await fill(editor, { Code: " 12 ", Keep: true });
  await press(editor, "OK");
  expect(onSubmit).toHaveBeenCalledWith({ code: "12", keep: true });
  expect(editor.notation).toBe("<p>a[b]c</p>");
});

test("Escape gives the focus back to the content, at the same selection", async () => {
  const editor = await openEditor("<p>abc</p>");
  await click(pointOn(editor.editNode.firstChild, 0.9));
  openDialog(editor, { title: "Enter", fields, onSubmit() {} });
  await userEvent.keyboard("{Escape}d");
  expect(openDialogOf(editor)).toBe(null);
  expect(editor.notation).toBe("<p>abcd|</p>");
});
