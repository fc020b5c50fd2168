import fc from "fast-check";
import { parseHTML, schema, serializeHTML } from "inkframe/document";
import { Step, Transform } from "prosemirror-transform";
import { expect, test } from "vitest";
import { replaceMatches } from "./replace.js";
import { Search } from "./search.js";

function replaceAll(html, query, replacement) {
  const tr = new Transform(parseHTML(html));
  replaceMatches(tr, new Search(query).between(tr.doc, 0, tr.doc.content.size), query.text, replacement);
  return tr;
}

test.each([
  ["<p>c<b>a</b>t</p>", "cat", "dog", "<p>dog</p>"],
  ["<p><b>Ink</b>frame 1</p>", "Inkframe 1", "Inkframe 2", "<p><b>Ink</b>frame 2</p>"],
  ['<p><a href="/cat">cat</a>.</p>', "cat", "cats", '<p><a href="/cat">cats</a>.</p>'],
  ["<p>c<!-- cat -->at</p>", "cat", "dog", "<p>dog<!-- cat --></p>"],
  ["<p>c\u00adat</p>", "cat", "dog", "<p>dog</p>"],
  ['<p>c<img alt="">at c<br>at</p><p>c</p><p>at</p>', "cat", "dog", null],
  ["<p>10&nbsp;km</p>", "10 km", "10 mi", "<p>10&nbsp;mi</p>"],
  ["<p>a&nbsp;b c</p>", "\u00a0", " ", "<p>a b c</p>"],
  ["<p>a\n  b</p>", "a b", "a c", "<p>a\n  c</p>"],
  ["<p>a.c abc (a\\n</p>", "a.c", "$1\\n", "<p>$1\\n abc (a\\n</p>"],
  ["<p>İ É é</p>", "é", "e", "<p>İ e e</p>"],
  ["<p>😀😁</p>", "😀", "😂", "<p>😂😁</p>"],
  ["<p>aaaaa</p>", "aa", "", "<p>a</p>"],
])("in %s, %s becomes %s", (html, text, replacement, after) => {
  expect(serializeHTML(replaceAll(html, { text }, replacement).doc)).toBe(after ?? html);
});

test.each([
  ["<p>cat, cats <b>cat</b>s cat<!-- -->s cat9 écat cat_ (cat)</p>", "cat", 2],
  ["<p>𝒜𝒜 𝒜</p>", "𝒜", 1],
  ["<p>ba a a</p>", "a a", 1],
])("%s has the whole word %s %i times", (html, text, count) => {
  expect(new Search({ text, wholeWord: true }).count(parseHTML(html))).toBe(count);
});

test("positions between the matches are kept", () => {
  const tr = replaceAll("<p>a</p><p>xy</p><p>a</p>", { text: "a" }, "bbb");
  expect(tr.steps).toHaveLength(1);
  expect(tr.mapping.mapResult(5)).toMatchObject({ pos: 7, deleted: false });
});

test("it agrees with replacing in plain text, and its step inverts, maps and survives JSON", () => {
  const word = (minLength) => fc.string({ unit: fc.constantFrom("a", "b", "😀"), minLength, maxLength: 3 });
  const piece = fc.tuple(fc.constantFrom("%", "<b>%</b>", "<i>%<!--c--></i>", "%<!--c-->"), word(1));
  const line = fc.array(piece, { minLength: 1, maxLength: 5 });
  fc.assert(
    fc.property(fc.array(line, { minLength: 1, maxLength: 3 }), word(1), word(0), (lines, text, replacement) => {
      const html = lines.map((pieces) => `<p>${pieces.map(([form, each]) => form.replace("%", each)).join("")}</p>`);
      const { doc, before, steps } = replaceAll(`<div>${html.join("")}</div>`, { text }, replacement);
      const textsOf = (root) => root.firstChild.children.map((block) => block.textContent);
      expect(textsOf(doc)).toEqual(textsOf(before).map((each) => each.replaceAll(text, replacement)));
      expect(serializeHTML(doc).split("<!--").length).toBe(serializeHTML(before).split("<!--").length);
      for (const step of steps) {
        expect(step.invert(before).apply(doc).doc.eq(before)).toBe(true);
        expect(Step.fromJSON(schema, step.toJSON()).apply(before).doc.eq(doc)).toBe(true);
        const other = new Transform(before).insert(0, schema.nodes.textBlock.create());
        expect(other.step(step.map(other.mapping)).doc.lastChild.eq(doc.firstChild)).toBe(true);
      }
    }),
    { seed: 1, numRuns: 200 },
  );
});
