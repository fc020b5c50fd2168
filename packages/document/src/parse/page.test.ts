import { expect, test } from "vitest";
import { parseHTML, serializeHTML } from "../index.js";

const CLEAN = '<h1 class="a">Title</h1>\n<p><a id="top"></a>One<br>two</p>\n<ul><li>a</li><li>b</li></ul>';
const HEAD = '<head>\n<meta charset="utf-8">\n<title>Page</title>\n<style>p{}</style>\n</head>';

test.each([
  ["a whole page", `<!DOCTYPE html>\n<html lang="en">\n${HEAD}\n<body class="b">\n${CLEAN}\n</body>\n</html>\n`],
  ["a page that starts with a comment", `<!-- saved -->\n<html>${HEAD}<body>${CLEAN}</body></html>`],
  ["a page with no head or body tags", `<!doctype html><title>Page</title>${CLEAN}`],
  ["a byte order mark", `\ufeff${CLEAN}`],
  ["a byte order mark on a page", `\ufeff<html><body>${CLEAN}`],
  ["CRLF", CLEAN.replaceAll("\n", "\r\n")],
  ["upper case", CLEAN.replace(/<\/?\w+|\w+=/g, (name) => name.toUpperCase())],
  ["unquoted attributes", CLEAN.replaceAll('"', "")],
  ["unclosed tags", CLEAN.replace(/<\/li>|<\/ul>/g, "")],
  [
    "XHTML",
    `<?xml version="1.0" encoding="UTF-8"?>\n<!DOCTYPE html PUBLIC "-//W3C//DTD XHTML 1.0 Strict//EN" "xhtml1-strict.dtd">
<html xmlns="http://www.w3.org/1999/xhtml"><head><title/><script src="a.js"/></head><body>
${CLEAN.replace("<br>", "<br />").replace("></a>", "/>")}</body></html>`,
  ],
])("%s gives the same content as the clean fragment", (_name, html) => {
  expect(serializeHTML(parseHTML(html))).toBe(CLEAN);
});

test("what the head held is reported", () => {
  const removed = [];
  parseHTML(`<html>${HEAD}<body>a`, { onRemovals: (removals) => removed.push(...removals.map(({ tag }) => tag)) });
  expect(removed).toEqual(["meta", "title", "style"]);
});

test("very deep nesting is refused, and many tags that need no end tag are not", () => {
  expect(() => parseHTML("<div>".repeat(1_000_000))).toThrow(expect.objectContaining({ code: "content-too-deep" }));
  expect(parseHTML("<p>a".repeat(5000)).childCount).toBe(5000);
});
