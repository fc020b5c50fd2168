import "inkframe/plugins/normalize-style";
import fc from "fast-check";
import { expect, test } from "vitest";
import { nestedHTML, runs } from "../../../test/generate.js";
import { createEditor, expectOneStep, openEditor } from "../../../test/harness.js";
import { asRead, readsLike } from "../../../test/reader.js";
import { press } from "../../../test/ui.js";

const plugin = (options) => ({ extraPlugins: [{ name: "normalizestyle", ...options }] });
const CSS_MODE = { mode: "css" };
const span = (style, inner = "a") => `<span style="${style}">${inner}</span>`;

test.each([
  [{}, span("font-weight:700;color:red"), span("color: red;", "<strong>a</strong>")],
  [{}, span("font-style:italic;text-decoration:underline line-through"), "<em><u><s>a</s></u></em>"],
  [{}, "<b>a</b><i>b</i><strike>c</strike>", "<strong>a</strong><em>b</em><s>c</s>"],
  [{}, span("color:red", span("font-size:9px")), span("color: red; font-size: 9px;")],
  [{}, `${span("color:red")}${span("color: red;", "b")}<span>c</span>`, `${span("color:red", "ab")}c`],
  [CSS_MODE, "<b><i>a</i></b>", span("font-weight: bold; font-style: italic;")],
  [CSS_MODE, "<h1><b>a</b></h1>", `<h1>${span("font-weight: bolder;")}</h1>`],
  [CSS_MODE, '<font color="red" size="5">a</font>', span("color: red; font-size: x-large;")],
  [
    { mode: "css", condenseSpans: false },
    "<u><i>a</i></u>",
    span("text-decoration: underline;", span("font-style: italic;")),
  ],
])("%o: %s → %s", (options, value, saved) => {
  expect(createEditor({ value, ...plugin(options) }).value).toBe(saved);
});

test.each([
  [{}, `<h1>${span("font-weight:bold")}</h1>`],
  [{}, span("font-size:2em", span("font-size:2em"))],
  [{}, "<p><span> </span></p>"],
  [{}, span("display:flex;font-weight:bold")],
  [CSS_MODE, '<i class="icon">a</i><del>b</del><font color="ff0000">c</font><b></b>'],
])("%o leaves %s", (options, value) => {
  expect(createEditor({ value, ...plugin(options) }).value).toBe(value);
});

test("it changes the value and not the document", async () => {
  const editor = await openEditor("<p>[a]</p>", plugin(CSS_MODE));
  await expectOneStep(editor, () => press(editor, "Bold"), "<p><strong>[a]</strong></p>");
  expect(editor.value).toBe(`<p>${span("font-weight: bold;")}</p>`);
});

test("an unknown mode is reported", async () => {
  expect((await openEditor("", plugin({ mode: "html" }))).errors).toMatchObject([{ culprit: "mode" }]);
});

const declaration = fc.constantFrom(
  ..."font-weight:bold|font-weight:bolder|font-weight:300|font-style:italic|font-style:normal|color:red|color:#00f|color:inherit|background-color:yellow|font-size:2em|font-size:9px|font-family:monospace|font-family:serif|text-decoration:underline|text-decoration:line-through|text-decoration:none|text-decoration:underline wavy|padding:2px".split(
    "|",
  ),
);
const style = fc.array(declaration, { maxLength: 2 }).map((all) => (all.length ? ` style="${all.join(";")}"` : ""));
const startTag = fc.constantFrom(
  ..."span|span|span|span|b|strong|i|em|u|s|strike|code|font color=teal|font size=6|font size=+1|font face=monospace".split(
    "|",
  ),
);
const styled = fc.memo((depth) => {
  const text = fc.constantFrom("a", "b c", " ", "<!--x-->");
  const element = () =>
    fc.tuple(startTag, style, styled()).map(([tag, css, inner]) => `<${tag}${css}>${inner}</${tag.split(" ")[0]}>`);
  const item = depth > 1 ? fc.oneof(text, { arbitrary: element(), weight: 3 }) : text;
  return fc.array(item, { minLength: 1, maxLength: 2 }).map((items) => items.join(""));
});
const styledBlock = fc
  .tuple(fc.constantFrom("p", "h2", "pre"), styled(5))
  .map(([tag, inner]) => `<${tag}>${inner}</${tag}>`);

test.each([{}, CSS_MODE])("with %o, a reader sees the same, and saving again changes nothing", (options) => {
  const [plain, editor] = [createEditor(), createEditor(plugin(options))];
  fc.assert(
    fc.property(fc.oneof(styledBlock, styledBlock, styledBlock, nestedHTML), (html) => {
      const saved = editor.set("value", html).value;
      expect(asRead(saved)).toEqual(readsLike(plain.set("value", html).value));
      expect(editor.set("value", "").set("value", saved).value).toBe(saved);
    }),
    runs(150),
  );
});
