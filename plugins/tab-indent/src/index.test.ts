import "inkframe/plugins/tab-indent";
import { defaultPlugins } from "inkframe";
import { expect, test } from "vitest";
import { userEvent } from "vitest/browser";
import { addToPage, expectOneStep, openEditor } from "../../../test/harness.js";
import { control, expectAccessible, noticeOf, press } from "../../../test/ui.js";

async function open(notation, isTabIndent) {
  const editor = await openEditor(notation, { isTabIndent, plugins: defaultPlugins, extraPlugins: ["tabIndent"] });
  return { editor, next: addToPage("<button>Next</button>").firstChild };
}

test("the button and Ctrl+M turn it on and off", async () => {
  const { editor, next } = await open("<p>a|</p>");
  await press(editor, "Indent with Tab");
  expect(control(editor, "Indent with Tab").ariaPressed).toBe("true");
  expect(noticeOf(editor)).toContain("Escape and then Tab");
  await expectAccessible(editor);
  await expectOneStep(editor, () => userEvent.keyboard("{Tab}"), '<p style="margin-left: 40px;">a|</p>');
  await userEvent.keyboard("{Control>}m{/Control}{Tab}");
  expect(control(editor, "Indent with Tab").ariaPressed).toBe("false");
  expect(document.activeElement).toBe(next);
});

test.each([
  ["{Tab}", "<ul><li>a</li><li>b|</li></ul>", "<ul><li>a<ul><li>b|</li></ul></li></ul>"],
  ["{Shift>}{Tab}{/Shift}", '<p style="margin-left: 40px">a|</p>', "<p>a|</p>"],
  ["{Tab}", "<pre>a|</pre>", "<pre>a\t|</pre>"],
  ["{Escape}{End}{Tab}", "<p>a|</p>", '<p style="margin-left: 40px;">a|</p>'],
])("%s: %s → %s", async (keys, before, after) => {
  const { editor } = await open(before, true);
  await expectOneStep(editor, () => userEvent.keyboard(keys), after);
});

test.each([
  ["{Escape}{Tab}", "<p>a|</p>"],
  ["{Tab}", "<table><tbody><tr><td>a|</td></tr></tbody></table>"],
])("%s is left alone in %s", async (keys, notation) => {
  const { editor, next } = await open(notation, true);
  await userEvent.keyboard(keys);
  expect(document.activeElement).toBe(next);
  expect(editor.notation).toBe(notation);
});

test("Escape and then Shift+Tab goes back to the toolbar", async () => {
  const { editor } = await open('<p style="margin-left: 40px">a|</p>', true);
  await userEvent.keyboard("{Escape}{Shift>}{Tab}{/Shift}");
  expect(editor.toolbar.domNode.matches(":focus-within")).toBe(true);
  expect(editor.queryCommandEnabled("undo")).toBe(false);
});
