import "inkframe/plugins/pretty-print";
import fc from "fast-check";
import { expect, test } from "vitest";
import { nestedHTML, runs } from "../../../test/generate.js";
import { createEditor, expectOneStep, openEditor } from "../../../test/harness.js";
import { asRead, readsLike } from "../../../test/reader.js";
import { press } from "../../../test/ui.js";

const plugin = (options) => ({ extraPlugins: [{ name: "prettyprint", ...options }] });

test.each([
  [
    {},
    "<h1>a</h1><ul><li>b<ol><li>c</li></ol></li></ul>",
    "<h1>a</h1>\n<ul>\n\t<li>b\n\t\t<ol>\n\t\t\t<li>c</li>\n\t\t</ol>\n\t</li>\n</ul>",
  ],
  [
    { indentBy: 2 },
    "<div><!--a--><p> b\n  <i>c</i> </p><!--/a--></div>",
    "<div>\n  <!--a-->\n  <p>b <i>c</i></p>\n  <!--/a-->\n</div>",
  ],
  [
    { indentBy: 1, lineLength: 12 },
    '<p>one two six <a title="a b">x</a>y z</p>',
    '<p>one two\n six\n <a title="a b">x</a>y\n z</p>',
  ],
  [{ xhtml: true }, '<p>a<br><img alt=""></p><hr>', '<p>a<br /><img alt="" /></p>\n<hr />'],
  [
    {
      entityMap: [
        ["©", "copy"],
        ["😀", "#128512"],
      ],
    },
    '<p title="©">©é😀&amp;</p><style>/*©*/</style>',
    '<p title="&copy;">&copy;é&#128512;&amp;</p>\n<style>/*©*/</style>',
  ],
])("%j: %j → %j", (options, value, saved) => {
  expect(createEditor({ value, ...plugin(options) }).value).toBe(saved);
});

test.each([
  "",
  "<pre>\n\n a  <b>b\n</b></pre>",
  '<div style="white-space:pre-wrap"><p> a </p><p>b</p></div>',
  "<p><b>a</b><i>b</i><!-- c\n d -->e</p>",
  'a<div style="display:inline">b</div><div hidden="">c</div>d',
  "<p>日本 語</p>",
  "<p>a <b><wbr></b> b</p>",
  "<p><textarea> a\n</textarea><svg><text> a  b </text></svg></p>",
])("%j stays as it is", (value) => {
  expect(createEditor({ value, ...plugin({ lineLength: 1 }) }).value).toBe(value);
});

test("it changes the value and not the document", async () => {
  const editor = await openEditor("<p>a|</p>", plugin());
  await expectOneStep(editor, () => press(editor, "Bulleted list"), "<ul><li>a|</li></ul>");
  expect(editor.value).toBe("<ul>\n\t<li>a</li>\n</ul>");
});

test.each([{ indentBy: 1.5 }, { lineLength: "wide" }, { entityMap: [["©", "reg"]] }, { entityMap: ["©"] }])(
  "%j is reported",
  async (options) => {
    expect((await openEditor("", plugin(options))).errors).toMatchObject([{ culprit: Object.keys(options)[0] }]);
  },
);

const STYLES = [
  "display:inline",
  "display:inline-block",
  "display:none",
  "display:flex",
  "float:left",
  "white-space:pre-wrap",
];
const restyled = fc
  .tuple(nestedHTML, fc.constantFrom("", ...STYLES))
  .map(([html, style]) => html.replaceAll('class="c"', `style="${style}"`));

test.each([{}, { indentBy: 2, lineLength: 20, xhtml: true, entityMap: [["é", "eacute"]] }])(
  "with %j, a reader sees the same, and saving again changes nothing",
  (options) => {
    const [plain, editor] = [createEditor(), createEditor(plugin(options))];
    fc.assert(
      fc.property(restyled, (html) => {
        const saved = editor.set("value", html).value;
        expect(asRead(saved)).toEqual(readsLike(plain.set("value", html).value));
        expect(editor.set("value", "").set("value", saved).value).toBe(saved);
      }),
      runs(80),
    );
  },
);

test("comments in a list item are not parted, which would make an empty one taller in Firefox", () => {
  const value = "<ul><li><dl><dt></dt></dl><!--a--><!--b--></li></ul>";
  const saved = createEditor({ value, ...plugin({}) }).value;
  expect(saved).toContain("<!--a--><!--b-->");
  expect(asRead(saved)).toEqual(readsLike(value));
});

test("protected server-side tags come through as they are", () => {
  const [loop, cell] = ["<?php  if ($a > 1): ?>", '<td title="{{ a < "b" }}">{{ a  |  b }}</td>'];
  const value = `<table><tbody>${loop}<tr>${cell}</tr></tbody></table>{{ a }}{{ b }}`;
  expect(createEditor({ value, protect: true, ...plugin({ indentBy: 0, lineLength: 1 }) }).value).toBe(
    ["<table>", "<tbody>", loop, "<tr>", cell, "</tr>", "</tbody>", "</table>", "{{ a }}{{ b }}"].join("\n"),
  );
});
