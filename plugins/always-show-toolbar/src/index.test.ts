import "inkframe/plugins/always-show-toolbar";
import { expect, onTestFinished, test } from "vitest";
import { userEvent } from "vitest/browser";
import { addToPage, expectOneStep, openEditor } from "../../../test/harness.js";
import { chromeRoot, press } from "../../../test/ui.js";

const lines = "<p>line</p>".repeat(60);
const headerBox = (editor) => chromeRoot(editor).querySelector(".header").getBoundingClientRect();
const caretTop = (editor) =>
  editor.iframe.getBoundingClientRect().top + editor.view.coordsAtPos(editor.state.selection.head).top;

async function open(offset) {
  onTestFinished(() => scrollTo(0, 0));
  const editor = await openEditor(`${lines}<p>[a]</p>${lines}`, {
    height: "",
    extraPlugins: [{ name: "alwaysShowToolbar", offset }],
  });
  await expect.poll(() => editor.iframe.offsetHeight).toBeGreaterThan(4000);
  return editor;
}

test("the toolbar stays at its offset while the page scrolls, until the plugin is removed", async () => {
  const editor = await open(40);
  scrollTo(0, 2200);
  expect(headerBox(editor).top).toBe(40);
  await expectOneStep(editor, () => press(editor, "Bold"), `${lines}<p><strong>[a]</strong></p>${lines}`);
  editor.removePlugin("alwaysShowToolbar");
  expect(headerBox(editor).top).toBeLessThan(0);
});

test("the caret does not go under the toolbar", async () => {
  const editor = await open("2em");
  scrollBy(0, caretTop(editor) - headerBox(editor).height - 60);
  for (let line = 0; line < 5; line++) {
    const { head } = editor.state.selection;
    await userEvent.keyboard("{ArrowUp}");
    await expect.poll(() => editor.state.selection.head).not.toBe(head);
    expect(caretTop(editor)).toBeGreaterThanOrEqual(headerBox(editor).bottom);
  }
});

test("in a scrolling box, typing brings the caret out from under the toolbar", async () => {
  const editor = await open(0);
  const box = addToPage("");
  box.style.cssText = "height:400px;padding:20px;overflow:auto";
  const { view } = editor;
  box.append(editor.domNode);
  await expect.poll(() => editor.view !== view && editor.iframe.offsetHeight > 2000).toBe(true);
  editor.focus();
  box.scrollBy(0, caretTop(editor) - box.getBoundingClientRect().top - 30);
  expect(caretTop(editor)).toBeLessThan(headerBox(editor).bottom);
  await userEvent.keyboard("b");
  await expect.poll(() => caretTop(editor) - headerBox(editor).bottom).toBeGreaterThanOrEqual(0);
});

test("an offset that is no length is refused", async () => {
  const editor = await open("tall");
  expect(editor.errors.map(({ culprit }) => culprit)).toEqual(["offset"]);
});
