import { elementOf, HEADINGS, type Placed, schema } from "inkframe/document";
import type { Node, ResolvedPos } from "prosemirror-model";
import { NodeSelection, Selection, type Transaction } from "prosemirror-state";
import { ensureTag, liftBlocks, setBlockTag, unwrapBlock } from "./blocks.js";
import { deleteSelection, mergeBlocks, removeBlock } from "./delete.js";
import { liftListItem } from "./lists.js";
import { isIsolating, skipHidden } from "./selection.js";

type Direction = -1 | 1;

/** The nearest text block, leaf or table on one side of a position between blocks, within the same cell. */
function neighbour($pos: ResolvedPos, direction: Direction): Placed | null {
  let $at = $pos;
  const beside = (): Node | null => (direction < 0 ? $at.nodeBefore : $at.nodeAfter);
  while (!beside()) {
    if (!$at.depth || isIsolating($at.parent)) return null;
    $at = $at.doc.resolve($at.pos + direction);
  }
  for (;;) {
    const node = beside() as Node;
    if (node.isTextblock || node.isLeaf || isIsolating(node))
      return { node, pos: direction < 0 ? $at.pos - node.nodeSize : $at.pos };
    $at = $at.doc.resolve($at.pos + direction);
  }
}

/** Backspace at the start of a list or quotation first takes the block out of it. */
function stepOut(tr: Transaction, $block: ResolvedPos): boolean {
  const { parent, pos } = $block;
  if (!$block.depth || $block.index() > 0) return false;
  if (parent.type === schema.nodes.listItem && $block.index(-1) === 0) {
    liftListItem(tr, $block.before());
  } else if (elementOf(parent).tag === "blockquote") {
    ensureTag(tr, pos);
    liftBlocks(tr, pos, pos + ($block.nodeAfter as Node).nodeSize);
  } else {
    return false;
  }
  return true;
}

/** With nothing to join, an empty block still gives way: a caption goes, and a heading becomes a paragraph. */
function clearEmptyBlock(tr: Transaction, $block: ResolvedPos): void {
  const block = $block.nodeAfter as Node;
  if (block.content.size) return;
  if ($block.parent.type === schema.nodes.caption && $block.parent.childCount === 1) {
    const wrapper = $block.before(-1);
    tr.delete($block.before(), $block.after());
    if (tr.doc.nodeAt(wrapper)?.childCount === 1) unwrapBlock(tr, wrapper);
  } else if (neighbour(tr.doc.resolve($block.pos + block.nodeSize), 1)) {
    removeBlock(tr, $block.pos);
  } else if (HEADINGS.has(block.attrs.tag) || block.attrs.tag === "pre") {
    setBlockTag(tr, $block.pos, "p");
  }
}

function deleteAtBoundary(tr: Transaction, $caret: ResolvedPos, direction: Direction): void {
  const $block = $caret.parent.isTextblock ? tr.doc.resolve($caret.before()) : null;
  if ($block && direction < 0 && stepOut(tr, $block)) return;
  const next = neighbour($block ? tr.doc.resolve(direction < 0 ? $caret.before() : $caret.after()) : $caret, direction);
  const steps = tr.steps.length;
  if (!next) {
    if ($block && direction < 0) clearEmptyBlock(tr, $block);
  } else if (next.node.isLeaf) {
    removeBlock(tr, next.pos);
  } else if (next.node.isTextblock) {
    if (!$block) tr.setSelection(Selection.near($caret, direction));
    else if (direction < 0) mergeBlocks(tr, next.pos, $block.pos);
    else mergeBlocks(tr, $block.pos, next.pos);
  } else if ($block && !$caret.parent.content.size) {
    removeBlock(tr, $block.pos);
    const inside = tr.mapping.slice(steps).map(direction < 0 ? next.pos + next.node.nodeSize - 1 : next.pos + 1);
    tr.setSelection(Selection.near(tr.doc.resolve(inside), direction));
  } else {
    // A table is too much to lose to one key: it is selected, and goes with the next press.
    tr.setSelection(NodeSelection.create(tr.doc, next.pos));
  }
}

function characterLength(text: string, direction: Direction): number {
  const segments = new Intl.Segmenter().segment(text);
  return segments.containing(direction < 0 ? text.length - 1 : 0)?.segment.length ?? 1;
}

/**
 * What Backspace (-1) or Delete (1) does. With `native`, it returns false in plain text, where the browser knows
 * better what a character or word is.
 */
export function deleteAtCaret(tr: Transaction, direction: Direction, native = false): boolean {
  if (!tr.selection.empty) {
    deleteSelection(tr);
    return true;
  }
  const $caret = tr.selection.$head;
  const $pos = skipHidden($caret, direction);
  const node = direction < 0 ? $pos.nodeBefore : $pos.nodeAfter;
  if (!node || !$caret.parent.isTextblock) {
    deleteAtBoundary(tr, $caret, direction);
    return true;
  }
  if (native && node.isText && $pos === $caret) return false;
  const other = $pos.pos + direction * (node.text ? characterLength(node.text, direction) : 1);
  tr.delete(Math.min($pos.pos, other), Math.max($pos.pos, other));
  return true;
}
