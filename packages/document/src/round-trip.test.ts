import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { nestedHTML, runs, tagSoup } from "../../../test/generate.js";
import { parseHTML, parseInert, schema, serializeHTML } from "./index.js";

function roundTrip(html) {
  const doc = parseHTML(html);
  doc.check();
  return serializeHTML(doc);
}

describe("comes back exactly", () => {
  test.each([
    "bare text\n\nwith <em>paragraphs</em>\nby newline\n",
    '<p data-b="1" class=" x  y " data-a="">order and spacing</p>',
    '<em><a href="/">nesting</a></em><a href="/"><em>order</em></a>',
    "<p><b>a</b><b>b</b><b>c</b><b><b>d</b></b></p>",
    "<p>\n  a <b> b </b> c <i>\n</i> d<br>\n  e\n</p>",
    "<p></p><p><br></p><p>a<br></p><p>a<br><br></p><p>&nbsp;</p><div><span><br></span></div>",
    "<pre>\n\nfirst\n\tline\n</pre><pre><code>a\n</code></pre>",
    "<!-- wp:list -->\n<ul><!-- wp:list-item -->\n<li>a<!-- wp:list -->\n<ol><li>b</li></ol></li>\n<!-- /wp:list-item --></ul>\n<!-- /wp:list -->\n",
    "<ul>stray<li>a</li><ul><li>b</li></ul></ul><ol></ol><li>orphan</li>",
    '<a href="/"><div>card</div>text</a>',
    '<table>\n<caption>c</caption>\n<colgroup><col span="2"></colgroup>\n<thead><tr><th colspan="02">h</th></tr></thead>\n<tbody><tr></tr><tr><td></td></tr></tbody><tbody><tr><td>a</td><td rowspan="0">b</td></tr></tbody><tfoot></tfoot></table>',
    "<table></table><table><caption>only</caption></table>",
    '<svg viewBox="0 0 1 1"><title>t</title><linearGradient id="g"></linearGradient><style>a&gt;b{}</style></svg><math><mi>x</mi></math>',
    '<form action="/go"><label for="q">Q</label><input id="q" name="name"><select><option>a</option></select><textarea>\n\n&lt;b&gt;</textarea><button>Go</button></form>',
    '<style>p > a { content: "&" }</style><my-card size="2"><p>a</p></my-card><o:p>b</o:p>',
    '<p a"b="" 1="2">names that only a parser accepts</p>',
    "<p>a&#13;b</p>",
    "<!--only a comment-->",
    '<div id="map"></div>',
  ])("%j", (html) => expect(roundTrip(html)).toBe(html));
});

test.each(["", " \n", "<p></p>", "<p><br></p>", "<br>"])("%j is empty", (html) => expect(roundTrip(html)).toBe(""));

test("white space is shown collapsed", () => {
  expect(parseHTML("<p>\n a \n b <b> c</b><br>\n d </p>").textContent).toBe("a b c\nd");
});

test("text is editable whatever wraps it", () => {
  const html = `<table><caption>a</caption></table><details><summary>b</summary>c</details><x-y>d<p>e</p></x-y>
    <fieldset><legend>f</legend><label>g</label><button>h</button></fieldset><ruby>i<rt>j</rt></ruby><object>k</object>`;
  expect(parseHTML(html).textContent).toBe("abcdefghijk");
});

test("nestings that HTML cannot spell are made writable", () => {
  expect(roundTrip("<p><object><div>a</div></object></p>")).toBe("<div><div>a</div></div>");
  expect(roundTrip('<a href="/1"><object><a href="/2">a</a></object></a>')).toBe(
    '<a href="/1"><span href="/2">a</span></a>',
  );
});

test("a document survives JSON", () => {
  const check = (html) => {
    const doc = parseHTML(html);
    expect(serializeHTML(schema.nodeFromJSON(JSON.parse(JSON.stringify(doc))))).toBe(serializeHTML(doc));
  };
  fc.assert(fc.property(nestedHTML, check), runs(100));
});

test("generated HTML comes back as the browser reads it, and is stable", () => {
  const check = (html) => {
    let removals = 0;
    const value = serializeHTML(parseHTML(html, { onRemovals: () => removals++ }));
    if (value && !removals) expect(parseInert(value).innerHTML).toBe(parseInert(html).innerHTML);
    expect(roundTrip(value)).toBe(value);
  };
  fc.assert(fc.property(nestedHTML, check), runs(600));
});

test("tag soup is stable after one load", () => {
  const check = (html) => {
    const value = roundTrip(html);
    expect(roundTrip(value)).toBe(value);
  };
  fc.assert(fc.property(tagSoup, check), runs(1500));
});
