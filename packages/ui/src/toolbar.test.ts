import axe from "axe-core";
import { expect, test } from "vitest";
import { commands, userEvent } from "vitest/browser";
import { addToPage, openEditor, toolbarButton } from "../../../test/harness.js";
import { click, pointOn } from "../../../test/ui.js";

const focused = (editor) => editor.domNode.shadowRoot.activeElement?.dataset.command;

test("the default toolbar is dijit's", async () => {
  const editor = await openEditor("", { plugins: undefined });
  const groups = [...editor.toolbar.domNode.children].map((group) =>
    [...group.children].map(({ dataset }) => dataset.command).join(" "),
  );
  expect(groups).toEqual([
    "undo redo",
    "cut copy paste",
    "bold italic underline strikethrough",
    "insertOrderedList insertUnorderedList indent outdent",
    "justifyLeft justifyRight justifyCenter justifyFull",
  ]);
});

test("a click keeps the selection and the focus, and buttons show state", async () => {
  const editor = await openEditor("<p>[a]</p>");
  const [bold, undo] = ["bold", "undo"].map((name) => toolbarButton(editor, name));
  expect([bold.ariaPressed, undo.ariaPressed, undo.ariaDisabled]).toEqual(["false", null, "true"]);
  await click(bold);
  expect([editor.notation, editor.view.hasFocus()]).toEqual(["<p><strong>[a]</strong></p>", true]);
  expect([bold.ariaPressed, undo.ariaDisabled]).toEqual(["true", null]);
});

test("it is one tab stop, with arrow keys inside", async () => {
  const editor = await openEditor("<p>[a]</p>", { plugins: ["bold", "|", "italic", "underline"] });
  await userEvent.keyboard("{Shift>}{Tab}{/Shift}");
  expect(focused(editor)).toBe("bold");
  await userEvent.keyboard("{ArrowLeft}");
  expect(focused(editor)).toBe("underline");
  await userEvent.keyboard("{Home}{ArrowRight}{Tab}");
  expect(editor.view.hasFocus()).toBe(true);
  await userEvent.keyboard("{Shift>}{Tab}{/Shift}{Enter}");
  expect([editor.value, editor.view.hasFocus()]).toEqual(["<p><em>a</em></p>", true]);
});

test("a tooltip names the command and its shortcut", async () => {
  const editor = await openEditor();
  const { x, y } = pointOn(toolbarButton(editor, "bold"));
  await commands.mouse("move", x, y);
  await expect
    .poll(() => editor.domNode.shadowRoot.querySelector(".tooltip")?.textContent)
    .toMatch(/^Bold(Ctrl\+|⌘)B$/);
});

test("it wraps when narrow, whatever the page's CSS", async () => {
  addToPage("<style>button, div > div, svg { display: none !important }</style>");
  const editor = await openEditor();
  editor.domNode.style.width = "320px";
  const boxes = [...editor.toolbar.domNode.querySelectorAll("button")].map((button) => button.getBoundingClientRect());
  const { right } = editor.domNode.getBoundingClientRect();
  expect(boxes.filter((box) => box.width < 24 || box.right > right)).toEqual([]);
});

test("axe finds nothing", async () => {
  const editor = await openEditor("<p>[a]</p>");
  expect((await axe.run(editor.domNode, { iframes: false })).violations).toEqual([]);
});

test.each([false, true])("Alt-F10 goes to the toolbar and Escape back, with readOnly %s", async (readOnly) => {
  const editor = await openEditor("<p>a|</p>", { plugins: ["bold"], readOnly });
  await click(editor.iframe);
  await userEvent.keyboard("{Alt>}{F10}{/Alt}");
  expect(focused(editor)).toBe("bold");
  await userEvent.keyboard("{Escape}");
  expect([focused(editor), editor.view.hasFocus()]).toEqual([undefined, true]);
});
