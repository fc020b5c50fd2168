import { completeURL } from "inkframe/plugins/link";
import { expect, onTestFinished, test, vi } from "vitest";
import { userEvent } from "vitest/browser";
import { expectOneStep, openEditor } from "../../../test/harness.js";
import { chromeRoot, click, control, expectAccessible, fill, openDialogOf, press } from "../../../test/ui.js";

const open = (notation, options) => openEditor(notation, { plugins: ["createLink"], ...options });
const bubbleOf = (editor) => chromeRoot(editor).querySelector(".bubble");

test.each([
  ["<p>a[b]c</p>", { Address: "example.com/a" }, '<p>a<a href="https://example.com/a">[b]</a>c</p>'],
  ["<p>|</p>", { Address: "me@example.com" }, '<p><a href="mailto:me@example.com">me@example.com|</a></p>'],
  ["<p>[www.example.com]</p>", {}, '<p><a href="https://www.example.com">[www.example.com]</a></p>'],
  [
    "<p>a|</p>",
    { Address: "/x", Text: "<b>", Title: '"t"', "Open in": "_blank" },
    '<p>a<a href="/x" title="&quot;t&quot;" target="_blank" rel="noopener">&lt;b&gt;|</a></p>',
  ],
  ['<p>[<img src="a">]</p>', { Address: "/x" }, '<p><a href="/x">[<img src="a">]</a></p>'],
  ["<p>[a</p><p>b]</p>", { Address: "/x" }, '<p><a href="/x">[a</a></p><p><a href="/x">b]</a></p>'],
  [
    '<p><a rel="me" href="example.com" title="t" class="c">a|b</a></p>',
    { Title: "", "Open in": "_blank" },
    '<p><a rel="me noopener" href="example.com" class="c" target="_blank">a|b</a></p>',
  ],
  ['<p><a href="/a" target="_blank">a|b</a></p>', { Address: "/b" }, '<p><a href="/b" target="_blank">a|b</a></p>'],
  ['<p><a href="/a">o|ne <b>two</b></a></p>', { Text: "one twos" }, '<p><a href="/a">o|ne <b>twos</b></a></p>'],
  ['<p><a href="/a">|😀</a></p>', { Text: "x" }, '<p><a href="/a">|x</a></p>'],
  ["<p>[old]</p>", { Address: "/x", Text: "new" }, '<p><a href="/x">[new]</a></p>'],
  ['<a href="/a"><div>a|</div></a>', { Address: "/b" }, '<a href="/b"><div>a|</div></a>'],
])("the dialog on %s with %j", async (before, values, after) => {
  const editor = await open(before);
  await userEvent.keyboard("{Control>}k{/Control}");
  await fill(editor, values);
  await expectOneStep(editor, () => press(editor, "OK"), after);
});

test("confirmed unchanged, it changes nothing", async () => {
  const editor = await open('<p><a href=" a.com " title=" a\nb " target="side">a|\n  b</a></p>');
  const { doc } = editor.state;
  await press(editor, "Link");
  await expectAccessible(editor);
  await userEvent.keyboard("{Enter}");
  expect([openDialogOf(editor), editor.queryCommandEnabled("undo")]).toEqual([null, false]);
  expect(editor.state.doc).toBe(doc);
});

test.each([
  ["javascript:run()", "Links that start with “javascript:” are not allowed here."],
  ["slack://a", "Links that start with “slack:” are not allowed here."],
  ["https://", "This is not a valid address."],
])("%s is refused with a reason", async (url, reason) => {
  const editor = await open("<p>[a]</p>");
  await press(editor, "Link");
  await fill(editor, { Address: url });
  await userEvent.keyboard("{Enter}");
  expect(openDialogOf(editor).querySelector(".problem").textContent).toBe(reason);
  expect([control(editor, "OK").disabled, editor.value]).toEqual([true, "<p>a</p>"]);
});

test.each([
  ["example.co.uk:8080/a?b", "https://example.co.uk:8080/a?b"],
  ["bücher.de", "https://bücher.de"],
  ["example.com/a.pdf", "https://example.com/a.pdf"],
  ["localhost:3000", "http://localhost:3000"],
  ...["page.html#a", "../a.b", "/a.com", "#top", "about", "v1.2", "tel:1", "mailto:a@b.co", "//a.com"].map((url) => [
    url,
    url,
  ]),
])("%s is completed to %s", (typed, url) => expect(completeURL(typed)).toBe(url));

test("the command opens the dialog where the plugin is not listed, which then adds nothing else", async () => {
  const editor = await open('<p><a href="/x">a|b</a></p>', { plugins: [] });
  editor.execCommand("createLink");
  await expectOneStep(editor, () => press(editor, "Remove link"), "<p>a|b</p>");
  editor.undo();
  expect(bubbleOf(editor)).toBe(null);
});

test("a bubble follows the caret into a link, and opens, edits and removes it", async () => {
  const editor = await open('<p>|a <a href="/x">link</a></p>');
  expect(bubbleOf(editor)).toBe(null);
  await click(editor.editNode.querySelector("a"));
  await expect.poll(() => bubbleOf(editor)?.querySelector("a[target=_blank]").getAttribute("href")).toBe("/x");
  await expectAccessible(editor);
  await press(editor, "Edit link");
  await expect.poll(() => bubbleOf(editor)).toBe(null);
  await userEvent.keyboard("/y{Enter}");
  await expect.poll(() => bubbleOf(editor)?.textContent).toBe("/y");
  await press(editor, "Remove link");
  expect([editor.value, bubbleOf(editor)]).toEqual(["<p>a link</p>", null]);
});

test("Tab reaches the bubble, Escape dismisses it, and it goes with its plugin", async () => {
  const editor = await open('<p><a href="/x">a|bc</a> <a href="/y">d</a></p>');
  await expect.poll(() => bubbleOf(editor)).not.toBe(null);
  await userEvent.keyboard("{Tab}{Tab}");
  expect(chromeRoot(editor).activeElement).toBe(control(editor, "Edit link"));
  await userEvent.keyboard("{Escape}x");
  await expect.poll(() => editor.value).toContain("axbc");
  expect(bubbleOf(editor)).toBe(null);
  await userEvent.keyboard("{End}");
  await expect.poll(() => bubbleOf(editor)?.textContent).toBe("/y");
  editor.set("readOnly", true);
  expect(bubbleOf(editor)?.querySelector("button") ?? null).toBe(null);
  editor.removePlugin("createLink");
  expect(bubbleOf(editor)).toBe(null);
});

test("the context menu opens and removes a link", async () => {
  const opened = vi.spyOn(window, "open").mockReturnValue(null);
  onTestFinished(() => opened.mockRestore());
  const editor = await open('<p>|a <a href="/x">link</a></p>');
  for (const name of ["Open link", "Remove link"]) {
    await click(editor.editNode.querySelector("a"), { button: "right" });
    await expect.poll(() => bubbleOf(editor)).toBe(null);
    await press(editor, name);
  }
  expect([opened.mock.calls, editor.value]).toEqual([[["/x", "_blank", "noopener,noreferrer"]], "<p>a link</p>"]);
});
