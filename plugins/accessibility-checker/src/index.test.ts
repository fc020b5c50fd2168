import { accessibilityChecker } from "inkframe/plugins/accessibility-checker";
import { expect, test } from "vitest";
import { userEvent } from "vitest/browser";
import { openEditor } from "../../../test/harness.js";
import { chromeRoot, click, control, expectAccessible, fill, press } from "../../../test/ui.js";
import { contrast, WHITE } from "./color.js";

const CLEAR = "No accessibility problems found";
const headingOf = (editor) => chromeRoot(editor).querySelector(".checker-summary > div")?.textContent.trim();
const markedIn = (editor) =>
  Array.from(editor.editNode.querySelectorAll("[data-inkframe-problem]"), (each) => each.textContent).join("");
const table = (rows, attributes = "") =>
  `<table${attributes}><tbody><tr>${rows.join("</tr><tr>")}</tr></tbody></table>`;
const GRID = ["<td>a</td><td>b</td>", "<td>c</td><td>d</td>"];

async function check(html, options = {}) {
  const editor = await openEditor("", { plugins: [accessibilityChecker, "viewSource"], ...options });
  editor.setValue(html);
  await press(editor, "Check accessibility");
  return editor;
}

test("contrast is WCAG's", () => {
  expect([contrast([0, 0, 0, 1], WHITE), contrast([118, 118, 118, 1], WHITE)]).toEqual([21, expect.closeTo(4.54, 2)]);
});

test.each([
  [
    '<p><img width="9"></p>',
    "Image without",
    ["Alternative text", "A <b>"],
    '<p><img width="9" alt="A &lt;b&gt;"></p>',
  ],
  [
    '<p><picture><img alt="a.JPG"></picture></p>',
    "file name",
    "It is only decoration",
    '<p><picture><img alt=""></picture></p>',
  ],
  [
    '<h2>a</h2><h4 id="b">b</h4><h5>c</h5><h4>d</h4><h2>e</h2>',
    "Heading 4 follows heading 2",
    "Make it heading 3",
    '<h2>a</h2><h3 id="b">b</h3><h4>c</h4><h3>d</h3><h2>e</h2>',
  ],
  [
    table(GRID),
    "Table without",
    "First row is a header",
    table(['<th scope="col">a</th><th scope="col">b</th>', GRID[1]]),
  ],
  [
    table(['<td rowspan="2">a</td><td>b</td>', "<td>c</td>"]),
    "Table without",
    "First column is a header",
    table(['<th rowspan="2" scope="row">a</th><td>b</td>', "<td>c</td>"]),
  ],
  [table(GRID), "Table without", "It is only for layout", table(GRID, ' role="presentation"')],
  [
    '<p>a <span style="color: #999;">b <b>c</b></span></p>',
    "low contrast",
    "Darken the text",
    '<p>a <span style="color: #767676;">b <b>c</b></span></p>',
  ],
  [
    '<div style="background: oklch(0 0 0)"><p style="color: #333">a</p></div>',
    "low contrast",
    "Lighten the text",
    '<div style="background: oklch(0 0 0)"><p style="color: #333"><span style="color: #767676;">a</span></p></div>',
  ],
  [
    '<p>a<a href="/b"> <b>Click here!</b></a></p>',
    "“Click here!” is vague",
    ["Link text", "Fees"],
    '<p>a<a href="/b"> <b>Fees</b></a></p>',
  ],
  [
    '<p><a href="/b"><img alt=""></a></p>',
    "Link without",
    ["Link text", "Home"],
    '<p><a href="/b"><img alt="Home"></a></p>',
  ],
  ['<p>a<a href="/b"></a>c</p>', "Link without", "Remove the link", "<p>ac</p>"],
  ['<p>a<a href="/b"> </a>c</p>', "Link without", "Remove the link", "<p>a c</p>"],
  [
    '<p>a<a href="/b"><i class="icon"></i></a></p>',
    "Link without",
    ["Link text", "Home"],
    '<p>a<a href="/b" aria-label="Home"><i class="icon"></i></a></p>',
  ],
  [
    "<p>a</p><p>- b</p><p>- <b>c</b></p>",
    "look like a list",
    "Make it a list",
    "<p>a</p><ul><li>b</li><li><b>c</b></li></ul>",
  ],
  [
    "<p>a<br>3. b<br>4. c<br>d</p>",
    "look like a list",
    "Make it a list",
    '<p>a</p><ol start="3"><li>b</li><li>c</li></ol><p>d</p>',
  ],
  ["<p>a) b</p><p>b) c</p>", "look like a list", "Make it a list", '<ol type="a"><li>b</li><li>c</li></ol>'],
])("%s is found, and repaired in one undo step", async (before, title, repair, after) => {
  const editor = await check(before);
  expect([headingOf(editor), editor.value, editor.isDirty]).toEqual([expect.stringContaining(title), before, false]);
  expect(headingOf(editor)).toMatch(/1 of 1$/);
  if (typeof repair === "string") await press(editor, repair);
  else {
    await fill(editor, Object.fromEntries([repair]));
    await press(editor, "Apply");
  }
  expect([editor.value, headingOf(editor), editor.errors]).toEqual([after, CLEAR, []]);
  editor.undo();
  expect([editor.value, editor.queryCommandEnabled("undo")]).toEqual([before, false]);
});

test.each([
  '<p><img alt=""><img alt="A cat"><img role="presentation"><img aria-label="a"></p>',
  "<h3>a</h3><h4>b</h4><h1>c</h1><h2>d</h2>",
  table(["<th>a</th>", "<td>b</td>"]),
  '<h1 style="color: #888">a</h1><p style="color: #767676">b</p>',
  '<p style="color: #fff; background: linear-gradient(#000, #111)">a</p><p style="color: #fff; display: none">b</p>',
  '<p><a href="/a">More on fees</a><a href="/a" aria-label="Fees">here</a><a id="b"></a><a href="/a"><img alt="Home"></a></p>',
  "<p>- a</p><p>b</p><p>- c</p><p>1. d</p><p>3. e</p><p>J. Smith</p><p>K. Jones</p><p>-1</p><p>-2</p><pre>- a\n- b</pre>",
  table(["<th>- a</th><th>- b</th>"]),
])("%s has no problem", async (html) => {
  expect(headingOf(await check(html))).toBe(CLEAR);
});

test("colours are judged as readers get them: with the site's sheet, and not in the editor's dark theme", async () => {
  const editor = await check('<p style="color: #333">a</p><p style="color: #eee">b</p>', { theme: "dark" });
  expect([headingOf(editor), markedIn(editor)]).toEqual(["Text with low contrast 1 of 1", "b"]);
  expect(editor.document.documentElement.style.colorScheme).toBe("dark");
  await expectAccessible(editor);
  await editor.addStyleSheet("data:text/css,p{background:%23222}");
  editor.execCommand("checkAccessibility");
  expect(markedIn(editor)).toBe("a");
});

test("the keyboard alone repairs one problem after another, and Escape goes back to the content", async () => {
  const editor = await check("<p><img></p><h1>a</h1><h3>b</h3>");
  await expectAccessible(editor);
  await userEvent.keyboard("{Enter}");
  expect([editor.isDirty, control(editor, "Alternative text").ariaInvalid]).toEqual([false, "true"]);
  await userEvent.keyboard("Cat{Enter}");
  expect(markedIn(editor)).toBe("b");
  await userEvent.keyboard("{Enter}");
  await expectAccessible(editor);
  await userEvent.keyboard("{Escape}");
  expect([editor.notation, headingOf(editor), editor.view.hasFocus()]).toEqual([
    '<p><img alt="Cat"></p><h1>a</h1><h2>|b</h2>',
    undefined,
    true,
  ]);
});

test("it steps both ways, and follows the author's edits", async () => {
  const editor = await check('<p>x</p><p><a href="/a">here</a></p><p><a href="/b">more</a></p>');
  await press(editor, "Previous problem");
  expect(markedIn(editor)).toBe("more");
  await press(editor, "Next problem");
  expect(markedIn(editor)).toBe("here");
  // The repair comes before the pause is over, when the problem has moved.
  await fill(editor, { "Link text": "Fees" });
  editor.dispatch(editor.state.tr.insertText("yz", 1));
  control(editor, "Apply").click();
  expect(editor.value).toBe('<p>yzx</p><p><a href="/a">Fees</a></p><p><a href="/b">more</a></p>');
  await click(editor.editNode.querySelector("[data-inkframe-problem]"));
  await userEvent.keyboard("q");
  await expect.poll(() => headingOf(editor)).toBe(CLEAR);
  expect(editor.view.hasFocus()).toBe(true);
});

test.each([
  ["<p><img></p>", { readOnly: true }],
  ['<p contenteditable="false"><img></p>', {}],
])("%s with %j is reported, with no repair", async (html, options) => {
  const editor = await check(html, options);
  expect(chromeRoot(editor).querySelector(".checker-repairs").textContent).toBe("This cannot be edited here.");
});

test("the source view and removing the plugin close it", async () => {
  const editor = await check("<h1>a</h1><h3>b</h3>");
  await press(editor, "HTML source");
  expect([headingOf(editor), markedIn(editor)]).toEqual([undefined, ""]);
  await press(editor, "HTML source", "Check accessibility");
  editor.removePlugin("accessibilityChecker");
  expect([headingOf(editor), markedIn(editor), editor.errors]).toEqual([undefined, "", []]);
});

test("low contrast is found far down a large document while all of it is selected", async () => {
  const filler = `<p>${"word ".repeat(40)}</p>`.repeat(400);
  const value = `${filler}<p style="color: #ccc">pale</p>${filler}`;
  const editor = await openEditor("", { plugins: [accessibilityChecker], value, height: "300px" });
  await userEvent.keyboard("{Control>}a{/Control}");
  editor.execCommand("checkAccessibility");
  expect([headingOf(editor), markedIn(editor)]).toEqual(["Text with low contrast 1 of 1", "pale"]);
  await expect.poll(() => editor.window.scrollY).toBeGreaterThan(5000);
});
