import "inkframe/plugins/collapsible-toolbar";
import { expect, test } from "vitest";
import { userEvent } from "vitest/browser";
import { expectOneStep, openEditor } from "../../../test/harness.js";
import { control, expectAccessible, press } from "../../../test/ui.js";

const showsToolbar = (editor) => editor.toolbar.domNode.checkVisibility();

test("the toolbar folds and unfolds, and its keys work meanwhile", async () => {
  const editor = await openEditor("<p>[a]</p>", { extraPlugins: ["collapsibleToolbar"] });
  await expectAccessible(editor);
  await press(editor, "Hide toolbar");
  expect(showsToolbar(editor)).toBe(false);
  await expectAccessible(editor);
  await expectOneStep(editor, () => userEvent.keyboard("{Control>}b{/Control}"), "<p><strong>[a]</strong></p>");
  control(editor, "Show toolbar").focus();
  await userEvent.keyboard("{Enter}");
  expect(showsToolbar(editor)).toBe(true);
});

test("the key for the toolbar unfolds it", async () => {
  const editor = await openEditor("", { extraPlugins: [{ name: "collapsibleToolbar", collapsed: true }] });
  await userEvent.keyboard("{Alt>}{F10}{/Alt}");
  expect(editor.toolbar.domNode.matches(":focus-within")).toBe(true);
});

test("it can start folded, has a command, and unfolds when it is removed", async () => {
  const editor = await openEditor("", { extraPlugins: [{ name: "collapsibleToolbar", collapsed: true }] });
  expect(editor.queryCommandState("collapsibleToolbar")).toBe(true);
  editor.execCommand("collapsibleToolbar");
  expect(showsToolbar(editor)).toBe(true);
  editor.execCommand("collapsibleToolbar");
  expect(showsToolbar(editor)).toBe(false);
  editor.removePlugin("collapsibleToolbar");
  expect(showsToolbar(editor)).toBe(true);
});
