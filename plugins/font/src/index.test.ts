import { fontName, fontSize } from "inkframe/plugins/font";
import { expect, test } from "vitest";
import { expectOneStep, openEditor, toolbarButton } from "../../../test/harness.js";
import { click, control, expectAccessible, press } from "../../../test/ui.js";

const open = (notation, plugins = [fontName, fontSize]) => openEditor(notation, { plugins });
const styled = (style) => `<p><span style="${style};">[a]</span></p>`;

test.each([
  [{ name: "fontName" }, "Courier New", "font-family: Courier New"],
  [{ name: "fontName", generic: true }, "Monospace", "font-family: monospace"],
  [{ name: "fontName", custom: ["Source Sans 3,serif"] }, "Source Sans 3", "font-family: 'Source Sans 3', serif"],
  [{ name: "fontName", custom: [{ value: '"Inter"', label: "Body" }] }, "Body", "font-family: Inter"],
  [{ name: "fontSize" }, "Large", "font-size: large"],
  [{ name: "fontSize", custom: ["12px", "1.5em"] }, "1.5em", "font-size: 1.5em"],
])("%j offers %s", async (entry, choice, style) => {
  const editor = await open("<p>[a]</p>", [entry]);
  const button = toolbarButton(editor, entry.name);
  await click(button);
  await expectAccessible(editor);
  await expectOneStep(editor, () => press(editor, choice), styled(style));
  expect(button.textContent).toBe(choice);
  await click(button);
  expect(control(editor, choice).ariaChecked).toBe("true");
  await press(editor, "Default");
  expect(editor.value).toBe("<p>a</p>");
});

test("stored font elements are read and changed", async () => {
  const editor = await open('<p><font face="Verdana,Arial" size="5">[a]</font></p>');
  expect(["fontName", "fontSize"].map((name) => editor.queryCommandValue(name))).toEqual(["Verdana, Arial", "5"]);
  expect(editor.toolbar.domNode.textContent).toBe("VerdanaLarger");
  const after = '<p><font face="Verdana,Arial"><span style="font-size: xxx-large;">[a]</span></font></p>';
  await expectOneStep(editor, () => editor.execCommand("fontSize", 7), after);
  expect(editor.queryCommandValue("fontSize")).toBe("7");
});

test.each([false, true])("with plainText %s", async (plainText) => {
  const editor = await open("<p>a|</p>", [{ name: fontName, plainText }]);
  await press(editor, "Font");
  expect(control(editor, "Arial").querySelector(".label").style.fontFamily).toBe(plainText ? "" : "Arial");
});

test.each([
  ["fontSize", 8],
  ["fontSize", 0],
  ["fontSize", "1px;top:0"],
  ["fontSize", undefined],
  ["fontName", "a;top:0"],
  ["fontName", "'a"],
  ["fontName", 3],
])("%s refuses %j", async (name, argument) => {
  const editor = await open("<p>[a]</p>");
  expect(editor.execCommand(name, argument)).toBe(false);
  expect([editor.value, editor.errors[0].code]).toEqual(["<p>a</p>", "invalid-argument"]);
});
