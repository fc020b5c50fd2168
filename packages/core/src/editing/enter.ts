import { elementMarks, elementOf, HEADINGS, isBare, schema, tagSet, withAttribute } from "inkframe/document";
import type { Mark, Node, ResolvedPos } from "prosemirror-model";
import { NodeSelection, TextSelection, type Transaction } from "prosemirror-state";
import { ensureTag, liftBlocks, setBlockTag } from "./blocks.js";
import { deleteSelection } from "./delete.js";
import { insertInline } from "./insert.js";
import { liftListItem } from "./lists.js";
import { closest } from "./selection.js";

/** A parent may have only one of these. */
const UNSPLITTABLE = tagSet("caption figcaption legend summary");
const NEXT_TAG = new Map([
  ["dt", "dd"],
  ["dd", "dt"],
  ["address", "p"],
]);

const tagOf = (node: Node): string | null => elementOf(node).tag;
const inPre = ($pos: ResolvedPos): boolean =>
  $pos.parent.type === schema.nodes.preformatted && closest($pos, (node) => tagOf(node) === "pre") !== null;

function insertParagraph(tr: Transaction, pos: number): void {
  tr.insert(pos, schema.nodes.textBlock.create());
  tr.setSelection(TextSelection.create(tr.doc, pos + 1));
}

/** Starts a new line in the same block, as Shift+Enter does. */
export function insertLineBreak(tr: Transaction): void {
  deleteSelection(tr);
  const marks = tr.storedMarks;
  const isText = tr.selection.$from.parent.type === schema.nodes.preformatted;
  insertInline(tr, [isText ? schema.text("\n") : schema.nodes.lineBreak.create()], true);
  tr.setStoredMarks(marks);
}

/** A third Enter at the end of `pre` leaves it. */
function enterInPre(tr: Transaction, $caret: ResolvedPos): void {
  const atEnd = $caret.pos === $caret.end() && tagOf($caret.parent) === "pre";
  if (atEnd && $caret.nodeBefore?.text?.endsWith("\n\n")) {
    tr.delete($caret.pos - 2, $caret.pos);
    insertParagraph(tr, $caret.pos - 1);
  } else {
    insertLineBreak(tr);
  }
}

function enterInUnsplittable(tr: Transaction, $caret: ResolvedPos): void {
  const tag = tagOf($caret.parent);
  const leaves = tag !== null && $caret.pos === $caret.end();
  if (!leaves) insertLineBreak(tr);
  else
    insertParagraph(
      tr,
      tag === "figcaption" && tagOf($caret.node(-1)) === "figure" ? $caret.after(-1) : $caret.after(),
    );
}

function enterInItem(tr: Transaction, $caret: ResolvedPos): void {
  const item = $caret.node(-1);
  if (!$caret.parent.content.size && $caret.index(-1) === 0 && item.type === schema.nodes.listItem) {
    liftListItem(tr, $caret.before(-1));
    return;
  }
  const attributes = withAttribute(elementOf(item).attributes, "value", null);
  const next = { type: item.type, attrs: { ...item.attrs, tag: "li", attributes } };
  if (!$caret.parent.content.size && $caret.index(-1) > 0) {
    tr.split($caret.before(), 1, [next]);
    return;
  }
  tr.split($caret.pos, 2, [next]);
  if ($caret.pos === $caret.end() && HEADINGS.has(tagOf($caret.parent))) setBlockTag(tr, $caret.pos + 3, null);
}

/** Enter on a blank line leaves a quotation, or the end of a definition list. */
function leavesParent($caret: ResolvedPos): boolean {
  if ($caret.parent.content.size) return false;
  const parent = $caret.node(-1);
  return tagOf(parent) === "blockquote" || (tagOf(parent) === "dl" && $caret.indexAfter(-1) === parent.childCount);
}

function splitTextBlock(tr: Transaction, $caret: ResolvedPos): void {
  const tag = tagOf($caret.parent) ?? "p";
  ensureTag(tr, $caret.before());
  tr.split($caret.pos);
  const follower = HEADINGS.has(tag) ? "p" : NEXT_TAG.get(tag);
  if (follower && $caret.pos === $caret.end()) setBlockTag(tr, $caret.pos + 1, follower, []);
  else if (follower === "p" && $caret.parentOffset === 0) setBlockTag(tr, $caret.before(), follower, []);
}

/** The formatting that typing goes on with on a new line. Links end, and ids stay behind. */
function carriedMarks(marks: readonly Mark[]): Mark[] {
  return elementMarks(marks)
    .filter(({ attrs }) => attrs.tag !== "a")
    .map(({ type, attrs }) =>
      type.create({ ...attrs, attributes: withAttribute(attrs.attributes, "id", null), source: null }),
    );
}

/** Starts a new block, as Enter does. */
export function insertBlockBreak(tr: Transaction): void {
  const { selection } = tr;
  if (selection instanceof NodeSelection && selection.node.type.isInGroup("block")) {
    const { $to } = selection;
    insertParagraph(tr, $to.parent.type === schema.nodes.captionedTable ? $to.after() : $to.pos);
    return;
  }
  deleteSelection(tr);
  const $caret = tr.selection.$from;
  const block = $caret.parent;
  if (!block.isTextblock) {
    insertParagraph(tr, $caret.pos);
    return;
  }
  const marks = tr.storedMarks ?? $caret.marks();
  const parent = $caret.node(-1);
  if (inPre($caret)) {
    enterInPre(tr, $caret);
  } else if (UNSPLITTABLE.has(tagOf(isBare(block) ? parent : block))) {
    enterInUnsplittable(tr, $caret);
  } else if (parent.type === schema.nodes.listItem || tagOf(parent) === "li") {
    enterInItem(tr, $caret);
  } else if (leavesParent($caret)) {
    setBlockTag(tr, $caret.before(), "p");
    liftBlocks(tr, $caret.before(), $caret.after());
  } else {
    splitTextBlock(tr, $caret);
  }
  const next = tr.selection.$from.parent;
  if (!next.content.size && marks.length && tagOf(next) === (tagOf(block) ?? tagOf(next)))
    tr.setStoredMarks(carriedMarks(marks));
}
