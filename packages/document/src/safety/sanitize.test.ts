import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { nestedHTML, runs, tagSoup } from "../../../../test/generate.js";
import { parseHTML, parseInert, schema, serializeHTML } from "../index.js";
import { purify, sanitize } from "./sanitize.js";

function clean(html, options = {}) {
  const removed = [];
  const onRemovals = (removals) =>
    removed.push(...removals.map(({ kind, tag, attribute }) => attribute ?? (kind === "element" ? tag : kind)));
  return { value: serializeHTML(parseHTML(html, { ...options, onRemovals })), removed };
}

describe("removes and reports", () => {
  test.each([
    ["a<script>run()</script>", "a", ["script"]],
    ['<img src="a" onerror="run()">', '<img src="a">', ["onerror"]],
    ['<a href=" java&#9;script:run()">a</a>', "<a>a</a>", ["href"]],
    ['<a href="data:text/html,a">a</a>', "<a>a</a>", ["href"]],
    ['<a href="slack://open">a</a>', "<a>a</a>", ["href"]],
    [
      '<form action="javascript:run()"><button formaction="javascript:run()">a</button></form>',
      "<form><button>a</button></form>",
      ["action", "formaction"],
    ],
    ['<iframe srcdoc="a" src="data:text/html,a"></iframe>', "<iframe></iframe>", ["srcdoc", "src"]],
    ['<iframe src="/embed"><p>fallback</p></iframe>', '<iframe src="/embed"></iframe>', ["text"]],
    ['<object data="a.swf">fallback</object><embed src="a.swf">', "fallback", ["object", "embed"]],
    [
      'a<base href="/"><meta http-equiv="refresh" content="0"><link rel="stylesheet" href="a">',
      "a",
      ["base", "meta", "link"],
    ],
    [
      '<svg><a href="javascript:run()"><set attributeName="href"></set></a><script>run()</script></svg>',
      "<svg><a><set></set></a></svg>",
      ["href", "attributeName", "script"],
    ],
    ['<math href="javascript:run()"></math>', "<math></math>", ["href"]],
    ['<p style="width:expression(run())">a</p>', "<p>a</p>", ["style"]],
    ['<img name="cookie"><form><input name="childNodes"></form>', "<img><form><input></form>", ["name", "name"]],
    ['<p title="</noscript><img>">a</p>', "<p>a</p>", ["title"]],
    ["a<!--</style><img>-->", "a", ["comment"]],
    ["a<!--[if IE]><img src=a onerror=run()><![endif]-->", "a", ["comment"]],
    ["<svg><!--<img>--></svg>", "<svg></svg>", ["comment"]],
    ['a<noscript><img src="a"></noscript>', "a", ["noscript"]],
    ["<svg><style>&lt;img></style></svg>", "<svg></svg>", ["style"]],
    ["a<style><img></style>", "a", ["style"]],
    [
      '<p dojoType="Editor" class="a dojo-Editor"><textarea data-inkframe></textarea></p>',
      '<p class="a"><textarea></textarea></p>',
      ["dojotype", "class", "data-inkframe"],
    ],
    ["<p>Use <path> here</p>", "<p>Use  here</p>", ["path"]],
    ["<xmp><b>a</b></xmp>", "<pre>&lt;b&gt;a&lt;/b&gt;</pre>", ["xmp"]],
  ])("%s", (html, value, removed) => expect(clean(html)).toEqual({ value, removed }));

  test("markup that changes namespace when it is parsed again", () => {
    const { value } = clean("<form><math><mtext></form><form><mglyph><style></math><img src onerror=run()>");
    expect(parseInert(value).querySelector("[onerror]")).toBeNull();
  });
});

describe("keeps what DOMPurify's defaults would drop", () => {
  test.each([
    '<span typeof="mw:File" title=" javascript: a book ">a</span>',
    '<h1 id="title">a</h1><a name="location">b</a>',
    "<!--[if mso]><table><tr><td><![endif]-->a",
    "<p>use &lt;div&gt;<!--note--> here</p>",
    '<img src="file:///a.png" alt="a --&gt; b"><img src="data:image/png;base64,AA">',
    '<meta itemprop="a" content="b"><link rel="mw:PageProp/Category" href="./a">c',
  ])("%s", (html) => expect(clean(html)).toEqual({ value: html, removed: [] }));

  test("safely: a kept id shadows nothing that a page has", () => {
    const host = document.body.appendChild(document.createElement("div"));
    host.innerHTML = clean('<h1 id="title">a</h1><p id="location">b</p><a name="cookie">c</a>').value;
    expect([typeof document.title, typeof document.cookie, window.location.href]).toEqual([
      "string",
      "string",
      document.URL,
    ]);
    host.remove();
  });

  test.each(["div", "noscript", "textarea", "title", "xmp", "style", "svg"])(
    "safely: nothing escapes from <%s>",
    (tag) => {
      const payload = `</${tag}><img id="escaped">`;
      const { value } = clean(
        `<p title='${payload}' lang='--><img id="escaped">'>a</p><!--${payload}--><!--<img id="escaped">-->`,
      );
      const host = document.createElement("div");
      host.innerHTML = `<${tag}>${value}</${tag}>`;
      expect(host.querySelector("#escaped")).toBeNull();
    },
  );
});

test("a host can allow more link schemes, but none that runs code", () => {
  const html = '<a href="slack://open">a</a><a href="javascript:run()">b</a>';
  expect(clean(html, { linkSchemes: ["slack", "javascript"] }).value).toBe('<a href="slack://open">a</a><a>b</a>');
});

test("input past the limits is refused with a code", () => {
  expect(() => parseHTML("abc", { maxSize: 2 })).toThrow(expect.objectContaining({ code: "content-too-large" }));
  expect(() => parseHTML("<b>".repeat(257))).toThrow(expect.objectContaining({ code: "content-too-deep" }));
  expect(parseHTML(`${"<div>".repeat(256)}a`).textContent).toBe("a");
});

describe("JSON meets the same policy", () => {
  const leaf = (markup) => ({ type: "inlineLeaf", attrs: { markup } });
  test.each([
    { type: "textBlock", attrs: { tag: "script" } },
    { type: "container", attrs: { tag: "img src=a" } },
    { type: "textBlock", attrs: { attributes: [["onclick", "run()"]] } },
    { type: "textBlock", attrs: { attributes: [["a><img", ""]] } },
    { type: "textBlock", attrs: { source: { before: [{ comment: "--><img>" }] } } },
    {
      type: "text",
      text: "a",
      marks: [{ type: "element", attrs: { tag: "a", attributes: [["href", "javascript:run()"]] } }],
    },
    { type: "text", text: " ", marks: [{ type: "space", attrs: { text: "<img>" } }] },
    leaf({ tag: "style", attributes: [], children: ["<", "/style>"] }),
    leaf({ tag: "IFRAME", attributes: [["SRCDOC", "a"]], children: [] }),
    leaf({ tag: "svg", attributes: [], children: [{ tag: "script", attributes: [], children: [] }] }),
  ])("%j", (json) =>
    expect(() => schema.nodeFromJSON(json)).toThrow(expect.objectContaining({ code: "unsafe-content" })),
  );
});

test("where DOMPurify is left out, it would have removed nothing", () => {
  const check = (html) => {
    const root = parseInert(html);
    sanitize(root, {}, 256);
    // Comments are the policy's alone to judge.
    const comments = document.createNodeIterator(root, NodeFilter.SHOW_COMMENT);
    for (let comment = comments.nextNode(); comment; comment = comments.nextNode()) comment.remove();
    expect(purify(root)).toEqual([]);
  };
  const plain = nestedHTML.map((html) =>
    html.replace(/<(svg|style)[^>]*>.*?<\/\1>|<\/?(input|wbr|x-tag)[^>]*>|&gt;/g, ""),
  );
  fc.assert(fc.property(fc.oneof(plain, tagSoup), check), runs(300));
});
