import fc from "fast-check";
import { officePaste } from "inkframe/plugins/office-paste";
import { expect, test } from "vitest";
import { openEditor, paste } from "../../../test/harness.js";

const ELEMENTS = [
  ...["p", "div", "h2", "pre", "blockquote", "ul", "ol", "li", "dl", "dd", "b", "a href=#x", "o:p", "x-y", "center"],
  "p style='margin-left:36pt'",
  "p class=MsoQuote",
  "li style='mso-list:l0 level2 lfo1'",
  "li data-aria-level=3",
  "div class=ListContainerWrapper",
  "span style='font-family:Courier'",
  "span style='display:block'",
];
const MARKER = "<p style='mso-list:l0 level1 lfo1'><span style='mso-list:Ignore'>·</span>@</p>";
const SOURCES = ["", "<o:p></o:p>", "<i class=TextRun></i>", "<i id=docs-internal-guid></i>"];

const { markup } = fc.letrec((tie) => ({
  markup: fc.array(tie("node"), { maxLength: 4 }).map((nodes) => nodes.join("")),
  node: fc.oneof(
    { maxDepth: 4 },
    fc.constantFrom("@", " @ ", "<br>", "<hr>", MARKER),
    fc
      .tuple(fc.constantFrom(...ELEMENTS), tie("markup"))
      .map(([tag, inner]) => `<${tag}>${inner}</${tag.split(" ")[0]}>`),
    tie("markup").map((inner) => `<table><tr><td>${inner}</td><td>@</td></tr></table>`),
  ),
}));

test.each(["clean", "keep"])("%s keeps all the text of tangled markup, in order", async (pasteMode) => {
  const editor = await openEditor("", { extraPlugins: [officePaste], pasteMode });
  const words = (html) => html.match(/w\d+w/g) ?? [];
  fc.assert(
    fc.property(fc.constantFrom(...SOURCES), markup, (source, body) => {
      let count = 0;
      const html = source + body.replaceAll("@", () => `w${count++}w`);
      editor.value = "";
      paste(editor, { "text/html": html });
      expect(editor.errors).toEqual([]);
      expect(words(editor.value)).toEqual(words(html));
    }),
    { seed: 5, numRuns: 200 },
  );
});
