import { fromFrame, openDialog } from "inkframe/ui";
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

test("Enter with a field that is not valid goes there and says why", async () => {
  const editor = await openEditor("<p>a|</p>");
  const both = { size: { label: "Size", type: "number", max: 20 }, ...fields };
  const dialog = openDialog(editor, { title: "Enter", fields: both, onSubmit() {} });
  await userEvent.keyboard("{Enter}");
  expect(control(editor, "Code").matches(":focus[aria-invalid]")).toBe(true);
  expect(dialog.domNode.textContent).toContain("Fill in this field.");
  const accepts = (value) => Object.assign(dialog.fields.size, { value }).problem === null;
  expect(["1.5", "20", "21", "-1", "0x10", "1e1"].filter(accepts)).toEqual(["1.5", "20"]);
});

test("a colour field shows a swatch only while it holds a colour", async () => {
  const editor = await openEditor("<p>a|</p>");
  openDialog(editor, { title: "Enter", fields: { fill: { label: "Fill", type: "color" } }, onSubmit() {} });
  const picker = control(editor, "Pick a color");
  const swatches = [];
  for (const Fill of ["", "black", "blac", "teal", "transparent"]) {
    await fill(editor, { Fill });
    swatches.push(picker.matches(".blank") ? null : picker.value);
  }
  expect(swatches).toEqual([null, "#000000", null, "#008080", null]);
});

test("it moves off the selection", async () => {
  const editor = await openEditor('<p style="margin-top:320px">a[b]c</p>', { height: "700px" });
  const box = openDialog(editor, { title: "Enter", fields, onSubmit() {} }).domNode.getBoundingClientRect();
  const line = fromFrame(editor, editor.view.coordsAtPos(2));
  expect(Math.abs(line.top - innerHeight / 2)).toBeLessThan(box.height / 2);
  expect(box.top > line.bottom || box.bottom < line.top).toBe(true);
  expect(box.top >= 0 && box.bottom <= innerHeight).toBe(true);
});
