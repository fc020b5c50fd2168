import { afterEach, expect, test, vi } from "vitest";
import { expectOneStep, openEditor } from "../../../test/harness.js";

afterEach(() => vi.restoreAllMocks());

test("cut and paste go through the clipboard, a step each", async () => {
  let items = [];
  vi.spyOn(navigator.clipboard, "write").mockImplementation(async (written) => {
    items = written;
  });
  vi.spyOn(navigator.clipboard, "read").mockImplementation(async () => items);
  const editor = await openEditor("<p>a<b>[b]</b>c</p>");
  await expectOneStep(editor, () => editor.execCommand("cut"), "<p>a|c</p>");
  await expectOneStep(editor.load("<p>x|</p>"), () => editor.execCommand("paste"), "<p>x<b>b|</b></p>");
});

test.each([
  ["cut", "Ctrl+X"],
  ["copy", "Ctrl+C"],
  ["paste", "Ctrl+V"],
])("a denied %s names %s and changes nothing", async (name, keys) => {
  vi.spyOn(navigator, "platform", "get").mockReturnValue("Linux");
  for (const method of ["read", "write"]) vi.spyOn(navigator.clipboard, method).mockRejectedValue(new Error("denied"));
  const editor = await openEditor("<p>[a]</p>");
  editor.execCommand(name);
  await expect.poll(() => editor.domNode.shadowRoot.querySelector("[role=status]").textContent).toContain(keys);
  expect(editor.value).toBe("<p>a</p>");
});

test("cut and copy need a selection", async () => {
  const editor = await openEditor("<p>a|</p>");
  expect(["cut", "copy", "paste"].map((name) => editor.queryCommandEnabled(name))).toEqual([false, false, true]);
});
