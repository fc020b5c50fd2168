import "inkframe/plugins/show-block-nodes";
import { expect, test } from "vitest";
import { userEvent } from "vitest/browser";
import { openEditor } from "../../../test/harness.js";
import { control, press } from "../../../test/ui.js";

const labelOf = (editor, tag) => editor.window.getComputedStyle(editor.editNode.querySelector(tag), "::before").content;

test("blocks are outlined and named, through a load, without a change to the value or the history", async () => {
  const editor = await openEditor("<h2>a|</h2>", { extraPlugins: ["showblocknodes"] });
  await press(editor, "Show blocks");
  expect(labelOf(editor, "h2")).toContain('"h2"');
  expect(control(editor, "Show blocks").ariaPressed).toBe("true");
  expect(editor.notation).toBe("<h2>a|</h2>");
  expect(editor.queryCommandEnabled("undo")).toBe(false);
  editor.setValue("<blockquote><p>b</p></blockquote>");
  expect(labelOf(editor, "blockquote")).toContain('"blockquote"');
  await userEvent.keyboard("{Control>}{Shift>}{F9}{/Shift}{/Control}");
  expect(labelOf(editor, "p")).toBe("none");
});
