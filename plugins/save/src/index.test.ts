import "inkframe/plugins/save";
import { Editor } from "inkframe";
import { expect, onTestFinished, test, vi } from "vitest";
import { userEvent } from "vitest/browser";
import { addToPage, expectOneStep, openEditor } from "../../../test/harness.js";
import { control, expectAccessible, noticeOf, press } from "../../../test/ui.js";

const SAVE = "{Control>}s{/Control}";
const FAILED = "Saving failed. Your changes are still here.";

async function open(options) {
  const editor = await openEditor("", { value: "<p>a</p>", extraPlugins: [{ name: "save", ...options }, "cancel"] });
  editor.placeCursorAtEnd();
  return editor;
}

/** Requests go no further than this list, and wait for `reply`. */
function mockServer() {
  const requests = [];
  class Request {
    headers = {};
    open = (method, url) => Object.assign(this, { method, path: new URL(url).pathname });
    setRequestHeader = (name, value) => Object.assign(this.headers, { [name]: value });
    send = (body) => requests.push(Object.assign(this, { body }));
    reply = (status) => Object.assign(this, { status, response: "" }).onload();
  }
  vi.stubGlobal("XMLHttpRequest", Request);
  onTestFinished(() => vi.unstubAllGlobals());
  return requests;
}

test("the value is POSTed as HTML, and the author is told", async () => {
  const requests = mockServer();
  const editor = await open({ url: "/articles/1", headers: () => ({ "X-Token": "t" }) });
  await userEvent.keyboard(`b${SAVE}`);
  const headers = { "content-type": "text/html; charset=utf-8", "x-token": "t" };
  expect(requests).toMatchObject([{ method: "POST", path: "/articles/1", body: "<p>ab</p>", headers }]);
  expect(noticeOf(editor)).toBe("Saving…");
  requests[0].reply(204);
  await expect.poll(() => noticeOf(editor)).toBe("Saved.");
  expect(control(editor, "Discard changes").ariaDisabled).toBe("true");
  expect([editor.isDirty, editor.savedValue]).toEqual([false, "<p>ab</p>"]);
  await expectAccessible(editor);
});

test.each([true, false])("a failure is told, and with logResults %s, reported or not", async (logResults) => {
  const requests = mockServer();
  const editor = await open({ url: "/a", logResults });
  await userEvent.keyboard("b");
  await press(editor, "Save");
  requests[0].reply(500);
  await expect.poll(() => noticeOf(editor)).toBe(FAILED);
  expect(editor.errors.map(({ code }) => code)).toEqual(logResults ? ["request-failed"] : []);
  expect([editor.value, editor.queryCommandEnabled("cancel")]).toEqual(["<p>ab</p>", true]);
});

test("saves go one at a time, and the newest value goes last", async () => {
  const requests = mockServer();
  const editor = await open({ url: "/a" });
  await userEvent.keyboard(`${SAVE}${SAVE}b${SAVE}c${SAVE}`);
  expect(requests).toHaveLength(1);
  requests[0].reply(200);
  await expect.poll(() => requests.map(({ body }) => body)).toEqual(["<p>a</p>", "<p>abc</p>"]);
  expect(noticeOf(editor)).toBe("Saving…");
});

test("onSave gets the value unless it is held back, also by the key in the toolbar", async () => {
  const onSave = vi.fn().mockRejectedValue(new Error("full"));
  const editor = await open({ onSave });
  const release = editor.holdSubmit("An image is on its way.");
  await press(editor, "Save");
  expect([noticeOf(editor), onSave.mock.calls]).toEqual(["An image is on its way.", []]);
  release();
  editor.toolbar.focus();
  await userEvent.keyboard(SAVE);
  await expect.poll(() => noticeOf(editor)).toBe(FAILED);
  expect(onSave.mock.calls.map(([value]) => value)).toEqual(["<p>a</p>"]);
});

test("with neither option, the textarea's form is submitted", async () => {
  const host = addToPage('<form id="post"></form><textarea name="body" form="post">a</textarea>');
  const sent = [];
  host.addEventListener("submit", (event) => {
    event.preventDefault();
    sent.push(new FormData(event.target).get("body"));
  });
  const editor = new Editor({ plugins: ["save"] }, host.lastChild);
  onTestFinished(() => editor.destroy());
  await editor.onLoadDeferred;
  editor.replaceValue("<p>b</p>");
  await press(editor, "Save");
  expect(sent).toEqual(["<p>b</p>"]);
});

test("with no form either, that is an error", async () => {
  const editor = await open();
  await press(editor, "Save");
  expect([noticeOf(editor), editor.errors[0].culprit]).toEqual([FAILED, "save"]);
});

test("cancel returns to the loaded content in one step", async () => {
  const editor = await open();
  editor.setValue("<!-- c --><p>loaded</p>");
  expect(editor.queryCommandEnabled("cancel")).toBe(false);
  editor.dispatch(editor.state.tr.insertText("x").setMeta("addToHistory", false));
  await expectOneStep(editor, () => press(editor, "Discard changes"), "<!-- c --><p>|loaded</p>");
});

test("cancel knows the content from before it was added, and from markSaved", async () => {
  const editor = await openEditor("", { value: "<p>a</p>" });
  editor.replaceValue("<p>b</p>");
  editor.addPlugin("cancel");
  editor.execCommand("cancel");
  expect(editor.value).toBe("<p>a</p>");
  editor.undo();
  editor.markSaved();
  editor.replaceValue("<p>c</p>");
  editor.execCommand("cancel");
  expect(editor.value).toBe("<p>b</p>");
});

test("cancel returns to an earlier document that was marked as saved", async () => {
  const editor = await openEditor("", { value: "<p>a</p>", extraPlugins: ["cancel"] });
  editor.replaceValue("<p>sent</p>");
  const sent = editor.state.doc;
  editor.replaceValue("<p>typed since</p>");
  editor.markSaved(sent);
  expect([editor.isDirty, editor.savedValue, editor.savedDoc]).toEqual([true, "<p>sent</p>", sent]);
  editor.execCommand("cancel");
  expect([editor.isDirty, editor.value]).toEqual([false, "<p>sent</p>"]);
});

test("cancel returns to what was sent, and a load during a save wins", async () => {
  const requests = mockServer();
  const editor = await open({ url: "/a" });
  await userEvent.keyboard(`b${SAVE}c`);
  requests[0].reply(200);
  await expect.poll(() => noticeOf(editor)).toBe("Saved.");
  expect(editor.isDirty).toBe(true);
  await press(editor, "Discard changes");
  expect(editor.value).toBe("<p>ab</p>");
  await press(editor, "Save");
  editor.setValue("<p>other</p>");
  requests[1].reply(200);
  await expect.poll(() => noticeOf(editor)).toBe("Saved.");
  expect(editor.queryCommandEnabled("cancel")).toBe(false);
});
