import { changeSelectedElements, removeFormat } from "inkframe/core";
import { elementOf, markWith, tagSet } from "inkframe/document";
import type { Transaction } from "prosemirror-state";
import { BOLD, ITALIC, STRIKETHROUGH, UNDERLINE } from "./formats.js";

const FORMATTING = tagSet(
  "b big code del em font i ins kbd mark nobr s samp small span strike strong sub sup tt u var",
);
const LOOKS = tagSet("style class color face size");

/** Removes how text looks, and keeps what it means: links, languages, ids and data attributes stay. */
export function clearFormatting(tr: Transaction): void {
  changeSelectedElements(tr, (marks) =>
    marks.flatMap((mark) => {
      const { tag, attributes } = elementOf(mark);
      const formats = FORMATTING.has(tag);
      const kept = attributes.filter(([name]) => (formats ? !LOOKS.has(name) : name !== "style"));
      if (formats && !kept.length) return [];
      if (kept.length === attributes.length && (!formats || tag === "span")) return mark;
      return markWith(mark, { tag: formats ? "span" : tag, attributes: kept });
    }),
  );
  // These may also come from the blocks around the text.
  for (const format of [BOLD, ITALIC, UNDERLINE, STRIKETHROUGH]) removeFormat(tr, format);
}
