import { expect, test } from "vitest";
import { expectOneStep, openEditor, testKeys } from "../../../test/harness.js";
import { chromeRoot, expectAccessible, press } from "../../../test/ui.js";

testKeys("{Control>}{Alt>}2{/Alt}{/Control}", [["<p>a|</p>", "<h2>a|</h2>"]]);

test("the select shows the block's format and changes it", async () => {
  const editor = await openEditor('<p class="c">a|</p>', { plugins: ["formatBlock"] });
  await press(editor, "Format: Paragraph");
  await expectAccessible(editor);
  await expectOneStep(editor, () => press(editor, "Heading 2"), '<h2 class="c">a|</h2>');
  expect(editor.toolbar.domNode.textContent).toBe("Heading 2");
});

test("it takes dijit's list, and names a format that is not in it", async () => {
  const custom = ["noFormat", "p", { value: "H1", label: "Title" }];
  const editor = await openEditor("<address>a|</address>", { plugins: [{ name: "formatBlock", custom }] });
  await press(editor, "Format: Address");
  expect([...chromeRoot(editor).querySelectorAll(".item")].map((item) => item.ariaLabel)).toEqual([
    "Paragraph",
    "Title",
  ]);
});
