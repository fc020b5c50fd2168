import { definePlugin, registerPlugin, toggleFormat } from "inkframe";
import { PluginKey, Plugin as ProseMirrorPlugin } from "prosemirror-state";
import { expect, test, vi } from "vitest";
import { userEvent } from "vitest/browser";
import { createEditor, openEditor, toolbarButton } from "../../../../test/harness.js";

const commandsOf = (editor) =>
  [...editor.toolbar.domNode.querySelectorAll("button")].map((button) => button.dataset.command);
const fail = () => {
  throw new Error("broken");
};

const highlight = registerPlugin(
  definePlugin({
    name: "highlight",
    setup(context, { tag = "mark" }) {
      context.addCommand("highlight", toggleFormat({ tag }));
      context.addButton({ command: "highlight", label: "<Highlight>", icon: "<svg></svg>", shortcut: "Mod-Shift-h" });
      context.addFilter("contentPostFilters", (html) => `${html}!`);
      context.addContentStyle("p { word-spacing: 5px }");
    },
  }),
);

test("a plugin is listed by name, with options, or as itself", async () => {
  for (const [entry, tag] of [
    ["HIGHLIGHT", "mark"],
    [{ name: "highlight", tag: "kbd" }, "kbd"],
    [highlight, "mark"],
  ]) {
    const editor = await openEditor("<p>[a]</p>", { plugins: ["bold", "|"], extraPlugins: [entry, "bold"] });
    await userEvent.keyboard("{Control>}{Shift>}h{/Shift}{/Control}");
    expect([editor.value, commandsOf(editor)]).toEqual([`<p><${tag}>a</${tag}></p>!`, ["bold", "highlight"]]);
  }
});

test("what a plugin adds comes and goes with it, and history stays", async () => {
  const editor = await openEditor("<p>[a]</p>", { plugins: ["bold"] });
  const spacing = () => editor.window.getComputedStyle(editor.editNode.firstChild).wordSpacing;
  editor.execCommand("bold");
  editor.addPlugin("highlight", 0);
  expect([commandsOf(editor), spacing()]).toEqual([["highlight", "bold"], "5px"]);
  editor.removePlugin("highlight");
  editor.undo();
  expect([commandsOf(editor), spacing(), editor.queryCommandAvailable("highlight"), editor.value]).toEqual([
    ["bold"],
    "0px",
    false,
    "<p>a</p>",
  ]);
});

test("built-in commands answer without their buttons and keys", async () => {
  const editor = await openEditor("<p>[a]</p>", { plugins: [] });
  await userEvent.keyboard("{Control>}u{/Control}");
  editor.execCommand("italic");
  expect(editor.value).toBe("<p><em>a</em></p>");
});

test("requirements are set up first, once, and without their buttons", async () => {
  const order = [];
  const base = { name: "base", requires: ["bold"], setup: () => order.push("base") };
  const top = { name: "top", requires: [base], setup: () => order.push("top") };
  const editor = await openEditor("", { plugins: [top, base] });
  expect([order, commandsOf(editor)]).toEqual([["base", "top"], []]);
});

test.each([
  [["blod"], "unknown-plugin", 'Did you mean "bold"?'],
  [["bold", { name: "bold", setup() {} }], "name-clash", '"bold"'],
  [
    [
      { name: "a", requires: ["b"], setup() {} },
      { name: "b", requires: ["a"], setup() {} },
    ],
    "plugin-cycle",
    "a → b → a",
  ],
  [[null], "invalid-argument", "plugin entry"],
])("list %# fails to load with its cause", async (plugins, code, message) => {
  await expect(createEditor({ plugins }).onLoadDeferred).rejects.toMatchObject({
    code,
    message: expect.stringContaining(message),
  });
});

test("a taken plugin or command name is refused", async () => {
  expect(() => registerPlugin({ name: "Bold", setup() {} })).toThrow('"Bold" is already taken');
  const editor = await openEditor("", {
    extraPlugins: [{ name: "mine", setup: (context) => context.addCommand("BOLD", fail) }],
  });
  expect(editor.errors).toMatchObject([{ code: "name-clash", culprit: "BOLD" }]);
  expect(editor.execCommand("bold")).toBe(true);
});

test("a plugin whose set-up throws is taken out whole, with those that need it", async () => {
  const cleanUp = vi.fn();
  const setup = (context) => {
    context.addButton({ command: "bold", label: "Ghost" });
    context.onDestroy(cleanUp);
    fail();
  };
  const editor = await openEditor("", {
    plugins: [{ name: "bad", setup }, { name: "needy", requires: ["bad"], setup }, "italic"],
  });
  expect(editor.errors).toMatchObject([{ code: "plugin-failed", culprit: "bad" }, { culprit: "needy" }]);
  expect([commandsOf(editor), cleanUp.mock.calls.length]).toEqual([["italic"], 1]);
});

test.each([
  { state: { init: () => 0, apply: fail } },
  { appendTransaction: fail },
  { props: { decorations: fail } },
  { props: { handleKeyDown: fail } },
  { view: () => ({ update: fail }) },
])("ProseMirror plugin %# throws on each key, is reported once, and typing goes on", async (spec) => {
  const plugin = { name: "bad", setup: (context) => context.addProseMirrorPlugin(new ProseMirrorPlugin(spec)) };
  const editor = await openEditor("", { extraPlugins: [plugin] });
  await userEvent.keyboard("ab");
  expect([editor.value, editor.errors.map(({ culprit }) => culprit)]).toEqual(["<p>ab</p>", ["bad"]]);
});

test("a ProseMirror plugin keeps its key and state", async () => {
  const key = new PluginKey("edits");
  const counter = new ProseMirrorPlugin({
    key,
    state: { init: () => 0, apply: (tr, count) => count + Number(tr.docChanged) },
  });
  const editor = await openEditor("", {
    extraPlugins: [{ name: "count", setup: (context) => context.addProseMirrorPlugin(counter) }],
  });
  await userEvent.keyboard("ab");
  expect([key.getState(editor.state), counter.getState(editor.state)]).toEqual([2, 2]);
});

test("a command that throws is reported, and its button is disabled", async () => {
  const setup = (context) => {
    context.addCommand("bad", fail);
    context.addButton({ command: "bad", label: "Bad" });
  };
  const editor = await openEditor("", { extraPlugins: [{ name: "bad", setup }] });
  expect([editor.execCommand("bad"), toolbarButton(editor, "bad").ariaDisabled]).toEqual([false, "true"]);
  expect(editor.errors[0]).toMatchObject({ code: "plugin-failed", culprit: "bad" });
});
