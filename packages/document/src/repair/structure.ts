// Edits can build trees that HTML cannot spell. These keep the document to what loads back as it was saved.

import type { Mark, Node } from "prosemirror-model";
import type { Transform } from "prosemirror-transform";
import { FOREIGN_ROOTS } from "../elements.js";
import { inlineElements, markWith } from "../marks.js";
import { isElement, type Markup } from "../markup.js";
import { paragraphClosedBy, standInTag } from "../nesting.js";
import { elementOf, schema, sourceOf } from "../schema.js";
import { changeElements } from "../set-marks.js";
import type { Change } from "./change.js";

/** Whether some markup that is kept whole, such as a video's fallback, would close a paragraph around it. */
function closesParagraph(markup: Markup, ancestors: readonly string[]): boolean {
  if (!isElement(markup)) return false;
  const inside = [...ancestors, markup.tag];
  return (
    paragraphClosedBy(markup.tag, ancestors) === 0 || markup.children.some((child) => closesParagraph(child, inside))
  );
}

function cannotBeParagraph(block: Node): boolean {
  const kept = [...(sourceOf(block)?.lead ?? []), ...(sourceOf(block)?.tail ?? [])];
  return (
    kept.some((markup) => closesParagraph(markup, ["p"])) ||
    block.children.some(
      ({ attrs, marks }) =>
        attrs.markup && closesParagraph(attrs.markup, ["p", ...marks.map((mark) => mark.attrs.tag)]),
    )
  );
}

/** `markup` with stand-in tags wherever it cannot be inside `ancestors`. It is the same object if it can. */
function fitMarkup(markup: Markup, ancestors: readonly string[]): Markup {
  if (!isElement(markup) || FOREIGN_ROOTS.has(markup.tag)) return markup;
  const tag = standInTag(markup.tag, ancestors) ?? markup.tag;
  const children = markup.children.map((child) => fitMarkup(child, [...ancestors, tag]));
  return tag === markup.tag && children.every((child, index) => child === markup.children[index])
    ? markup
    : { ...markup, tag, children };
}

/** A link goes around an anchor in its text, not over it. In a link around blocks, the anchor has to give way. */
function fitLeaves(tr: Transform, block: Node, start: number, ancestors: readonly string[]): void {
  block.forEach(({ attrs: { markup }, marks }, offset) => {
    if (!markup) return;
    const pos = start + offset;
    const fits = ({ attrs }: Mark): boolean => fitMarkup(markup, [attrs.tag]) === markup;
    if (!marks.every(fits)) changeElements(tr, pos, pos + 1, (elements) => elements.filter(fits));
    const fitted = fitMarkup(markup, ancestors);
    if (fitted !== markup) tr.setNodeAttribute(pos, "markup", fitted);
  });
}

export function renameMisnested(tr: Transform, { newBlocks }: Change): void {
  const path: { pos: number; end: number; tag: string }[] = [];
  for (const { node, pos } of newBlocks) {
    while ((path.at(-1)?.end ?? Infinity) <= pos) path.pop();
    const ancestors = path.map(({ tag }) => tag);
    const { tag } = elementOf(node);
    if (tag !== null) {
      const paragraph = path[paragraphClosedBy(tag, ancestors)];
      if (paragraph) {
        paragraph.tag = "div";
        tr.setNodeAttribute(paragraph.pos, "tag", "div");
      }
      const standIn = tag === "p" && node.isTextblock && cannotBeParagraph(node) ? "div" : standInTag(tag, ancestors);
      if (standIn) tr.setNodeAttribute(pos, "tag", standIn);
      path.push({ pos, end: pos + node.nodeSize, tag: standIn ?? tag });
    }
    if (!node.isTextblock) continue;
    fitLeaves(tr, node, pos + 1, ancestors);
    for (const { mark, from, to } of inlineElements(node, pos + 1)) {
      if (!standInTag(mark.attrs.tag, ancestors)) continue;
      changeElements(tr, from, to, (marks) =>
        marks.map((m) => (m.attrs.tag === mark.attrs.tag ? markWith(m, { tag: "span" }) : m)),
      );
    }
  }
}

/** A new row joins the section of the row above it, or of the one below where that is the first of a body. */
export function placeRows(tr: Transform, { newBlocks }: Change): void {
  for (const { node, pos } of newBlocks) {
    if (node.type !== schema.nodes.tableRow || node.marks.length || !node.childCount) continue;
    const $row = tr.doc.resolve(pos);
    const above = $row.nodeBefore?.marks[0];
    const below = $row.parent.children.slice($row.index()).find((row) => row.marks.length)?.marks[0];
    const isHeader = node.children.every((cell) => cell.type === schema.nodes.tableHeader);
    const leavesHead = above?.attrs.tag === "thead" && !isHeader;
    tr.addNodeMark(pos, (leavesHead ? below : (above ?? below)) ?? schema.marks.section.create());
  }
}
