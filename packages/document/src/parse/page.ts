// Content is often stored as a whole page, by an export or by an older editor.
import { VOID } from "../elements.js";
import { parseInert } from "../inert.js";
import type { Removal } from "../safety/sanitize.js";
import { rewriteHTML } from "./scan.js";

function isWholePage(html: string): boolean {
  const start = html.slice(0, 2000).replace(/<!--.*?-->/gs, "");
  return /^\s*<(\?xml|!doctype|html|head|body)[\s>]/i.test(start);
}

/** In XHTML, `<a id="top"/>` is a whole element. To an HTML parser it would be a start tag. */
function expandEmptyElements(html: string): string {
  return rewriteHTML(html, {
    startTag: (tag, name) => (tag.endsWith("/>") && !VOID.has(name) ? `${tag.slice(0, -2)}></${name}>` : tag),
  });
}

/** Parses a stored value into an inert `<body>`. Of a whole page it keeps the body's content, and lists the head's. */
export function parseStored(stored: string, removals: Removal[]): HTMLElement {
  const html = stored.replace(/^\ufeff/, "");
  if (!isWholePage(html)) return parseInert(html);
  const isXHTML = /<\?xml\s|\/DTD XHTML|\/1999\/xhtml/.test(html.slice(0, 2000));
  const page = parseInert(isXHTML ? expandEmptyElements(html) : html, "html");
  for (const element of page.querySelectorAll(":scope > head > *"))
    removals.push({ kind: "element", tag: element.localName, value: element.textContent });
  const body = page.querySelector("body") ?? parseInert("");
  body.normalize();
  const { firstChild: first, lastChild: last } = body;
  if (first?.nodeType === 3) first.nodeValue = (first as Text).data.replace(/^[ \t\n]+/, "");
  if (last?.nodeType === 3) last.nodeValue = (last as Text).data.replace(/(?<![ \t\n])[ \t\n]+$/, "");
  return body;
}
