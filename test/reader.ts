// Shared by the tests of outgoing filters: what a browser makes of HTML.

import { expect } from "vitest";

const INHERITED = ["fontWeight", "fontStyle", "fontSize", "fontFamily", "color"];

/** The lines and backgrounds that the elements around some text draw on it. */
function paintOn(element) {
  const layers = new Set();
  for (let at = element; at; at = at.parentElement) {
    const { textDecorationLine, textDecorationColor, backgroundColor } = getComputedStyle(at);
    if (textDecorationLine !== "none")
      for (const line of textDecorationLine.split(" ")) layers.add(`${line} ${textDecorationColor}`);
    if (backgroundColor !== "rgba(0, 0, 0, 0)") layers.add(backgroundColor);
  }
  return [...layers].sort();
}

/** Lays HTML out, and gives each visible character with its place and look, then the comments and the height. */
export function asRead(html) {
  const host = document.body.appendChild(document.createElement("div"));
  // Kerning stops at some element boundaries, and no line is to wrap because of it.
  host.style.cssText = "position:absolute;top:0;left:0;width:4000px;font:16px sans-serif;font-kerning:none";
  const root = host.attachShadow({ mode: "open" }).appendChild(document.createElement("div"));
  root.innerHTML = html;
  const seen = [];
  const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT | NodeFilter.SHOW_COMMENT);
  const range = document.createRange();
  for (let node = walker.nextNode(); node; node = walker.nextNode()) {
    if (node.nodeType === Node.COMMENT_NODE) {
      seen.push({ comment: node.data });
      continue;
    }
    const style = getComputedStyle(node.parentElement);
    const look = [...INHERITED.map((name) => style[name]), ...paintOn(node.parentElement)].join();
    for (const { 0: character, index } of node.data.matchAll(/[^ \t\n]/gu)) {
      range.setStart(node, index);
      range.setEnd(node, index + character.length);
      const { left, top } = range.getBoundingClientRect();
      seen.push({ character, look, left, top });
    }
  }
  seen.push({ top: host.getBoundingClientRect().height });
  host.remove();
  return seen;
}

/** `asRead(html)` as an expectation. Places may differ by the rounding of each inline box. */
export const readsLike = (html) =>
  asRead(html).map(({ left, top, ...rest }) => ({
    ...rest,
    ...(left !== undefined && { left: expect.closeTo(left, 0) }),
    ...(top !== undefined && { top: expect.closeTo(top, 0) }),
  }));
