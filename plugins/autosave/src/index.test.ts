import "inkframe/plugins/autosave";
import { expect, onTestFinished, test, vi } from "vitest";
import { openEditor } from "../../../test/harness.js";
import { control, expectAccessible, fill, noticeOf, press } from "../../../test/ui.js";

const pass = (seconds) => vi.advanceTimersByTimeAsync(seconds * 1000);

function stopClock() {
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
  onTestFinished(() => vi.useRealTimers());
}

async function open(options = {}) {
  const editor = await openEditor("", { value: "<p>a</p>", extraPlugins: [] });
  const onSave = vi.fn();
  stopClock();
  editor.addPlugin({ name: "autosave", onSave, ...options });
  const type = (text) => editor.execCommand("insertHTML", text);
  return { editor, onSave, type, saved: () => onSave.mock.calls.map(([value]) => value) };
}

test("changes are saved every five minutes, and nothing else is", async () => {
  const { editor, type, saved } = await open();
  await pass(300);
  type("b");
  await pass(299);
  expect(saved()).toEqual([]);
  await pass(1);
  expect([saved(), noticeOf(editor)]).toEqual([["<p>ba</p>"], "Saved automatically."]);
  type("c");
  editor.undo();
  await pass(600);
  type("d");
  editor.removePlugin("autosave");
  await pass(600);
  expect(saved()).toHaveLength(1);
});

test("a failure is told, and tried again sooner than the interval", async () => {
  const { editor, onSave, type, saved } = await open();
  onSave.mockRejectedValueOnce(new Error("down")).mockRejectedValueOnce(new Error("down"));
  type("b");
  await pass(300);
  expect(noticeOf(editor)).toMatch(/^Autosave failed/);
  await pass(15 + 30);
  expect([saved().length, noticeOf(editor)]).toEqual([3, "Saved automatically."]);
});

test("it waits for a hold, and never shares the line with another save", async () => {
  const { editor, onSave, type, saved } = await open({ interval: 1 });
  const slow = Promise.withResolvers();
  onSave.mockReturnValueOnce(slow.promise);
  editor.addPlugin({ name: "save", onSave });
  editor.execCommand("save");
  type("b");
  await pass(120);
  const release = editor.holdSubmit("Uploading");
  slow.resolve();
  await pass(120);
  expect(saved()).toEqual(["<p>a</p>"]);
  release();
  await pass(15);
  expect(saved()).toEqual(["<p>a</p>", "<p>ba</p>"]);
});

test("the menu saves now, and the dialog turns it on", async () => {
  const { editor, type, saved } = await open({ interval: 0 });
  vi.useRealTimers();
  await press(editor, "Autosave");
  await expectAccessible(editor);
  await press(editor, "Save now", "Autosave", "Autosave settings…");
  await fill(editor, { "Save changes automatically": true, "Minutes between saves": "0" });
  expect(control(editor, "OK").disabled).toBe(true);
  await expectAccessible(editor);
  await fill(editor, { "Minutes between saves": "2" });
  stopClock();
  await press(editor, "OK");
  expect(editor.queryCommandEnabled("undo")).toBe(false);
  type("b");
  await pass(120);
  expect(saved()).toEqual(["<p>a</p>", "<p>ba</p>"]);
});

test.each([
  [{ onSave: undefined }, "url"],
  [{ interval: -1 }, "interval"],
  [{ interval: "soon" }, "interval"],
])("%o is refused", async (options, culprit) => {
  const { editor } = await open(options);
  expect(editor.errors.map((error) => error.culprit)).toEqual([culprit]);
});
