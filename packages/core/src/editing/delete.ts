import { type Placed, schema } from "inkframe/document";
import { Fragment, type Node } from "prosemirror-model";
import { AllSelection, NodeSelection, Selection, TextSelection, type Transaction } from "prosemirror-state";
import { ReplaceAroundStep, type Transform } from "prosemirror-transform";
import { caretNear, closest, isIsolating } from "./selection.js";

/** Deletes a block, with the ancestors that it alone fills. The last block of a cell or document leaves a blank line. */
export function removeBlock(tr: Transform, pos: number): void {
  let $pos = tr.doc.resolve(pos);
  // A caption is nothing without its table.
  if ($pos.nodeAfter?.type === schema.nodes.table && $pos.parent.type === schema.nodes.captionedTable)
    $pos = tr.doc.resolve($pos.before());
  while ($pos.depth && $pos.parent.childCount === 1 && !isIsolating($pos.parent)) $pos = tr.doc.resolve($pos.before());
  const end = $pos.pos + ($pos.nodeAfter as Node).nodeSize;
  if ($pos.parent.childCount > 1) tr.delete($pos.pos, end);
  else tr.replaceWith($pos.pos, end, schema.nodes.textBlock.create($pos.depth ? { tag: null } : null));
}

/** Moves the text of the block at `second` to the end of the one at `first`. Wrappers of either keep their other blocks. */
function joinTextBlocks(tr: Transform, first: number, second: number): void {
  const [target, moved] = [tr.doc.nodeAt(first) as Node, tr.doc.nodeAt(second) as Node];
  const end = first + target.nodeSize - 1;
  const { size } = moved.content;
  const between = tr.doc.slice(end, second + 1);
  tr.step(new ReplaceAroundStep(end, second + 1 + size, second + 1, second + 1 + size, between, 0));
  removeBlock(tr, second + size);
  if (target.type === schema.nodes.preformatted || moved.type !== schema.nodes.preformatted) return;
  moved.forEach((child, offset) => {
    for (const { index } of child.text?.matchAll(/\n/g) ?? []) {
      tr.replaceWith(
        end + offset + index,
        end + offset + index + 1,
        schema.nodes.lineBreak.create(null, null, child.marks),
      );
    }
  });
}

/** Deletes a range piece by piece, from the end. Tables that it only partly covers are emptied, not cut. */
function deleteCovered(tr: Transform, parent: Node, start: number, from: number, to: number): void {
  if (parent.isTextblock) {
    tr.delete(Math.max(from, start), Math.min(to, start + parent.content.size));
    return;
  }
  const touched: Placed[] = [];
  parent.forEach((node, offset) => {
    if (start + offset < to && start + offset + node.nodeSize > from) touched.push({ node, pos: start + offset });
  });
  const isCovered = ({ node, pos }: Placed): boolean =>
    pos >= from &&
    pos + node.nodeSize <= to &&
    (node.type === schema.nodes.listItem || node.type.isInGroup("block")) &&
    parent.type !== schema.nodes.captionedTable;
  const covered = touched.filter(isCovered);
  for (const child of touched.reverse()) {
    if (!isCovered(child)) {
      deleteCovered(tr, child.node, child.pos + 1, from, to);
    } else if (child === covered[0]) {
      const last = covered.at(-1) as Placed;
      const blank = covered.length === parent.childCount ? blankChild(parent) : Fragment.empty;
      tr.replaceWith(child.pos, last.pos + last.node.nodeSize, blank);
    }
  }
}

function blankChild(parent: Node): Node {
  const line = schema.nodes.textBlock.create(parent.type === schema.nodes.doc ? null : { tag: null });
  return parent.type === schema.nodes.list ? schema.nodes.listItem.create(null, line) : line;
}

function coversDocument({ $from, $to }: Selection): boolean {
  const { doc } = $from;
  const spansBlocks = !$from.sameParent($to) && !closest($from, isIsolating) && !closest($to, isIsolating);
  return spansBlocks && $from.pos === $from.depth && $to.pos === doc.content.size - $to.depth;
}

/** Deletes the selection as an author expects, and leaves a caret. */
export function deleteSelection(tr: Transaction): void {
  const { selection, doc } = tr;
  const { $from, $to, from, to } = selection;
  if (selection.empty) return;
  if (selection instanceof AllSelection || (selection instanceof TextSelection && coversDocument(selection))) {
    tr.replaceWith(0, doc.content.size, schema.nodes.textBlock.create());
    tr.setSelection(Selection.atStart(tr.doc));
  } else if (selection instanceof NodeSelection && selection.node.type.isInGroup("block")) {
    const steps = tr.steps.length;
    removeBlock(tr, from);
    tr.setSelection(caretNear(tr.doc.resolve(tr.mapping.slice(steps).map(from, -1)), 1));
  } else if (
    selection instanceof TextSelection &&
    !$from.sameParent($to) &&
    $from.parent.isTextblock &&
    $to.parent.isTextblock
  ) {
    const steps = tr.steps.length;
    deleteCovered(tr, doc, 0, from, to);
    tr.setSelection(TextSelection.create(tr.doc, from));
    if (closest($from, isIsolating)?.pos !== closest($to, isIsolating)?.pos) return;
    const second = tr.mapping.slice(steps).map($to.before() + 1, -1) - 1;
    mergeBlocks(tr, $from.before(), second);
  } else {
    tr.deleteSelection();
  }
}

/** Joins two text blocks and puts the caret at the seam. An empty first one just goes, so the second keeps its kind. */
export function mergeBlocks(tr: Transaction, first: number, second: number): void {
  const target = tr.doc.nodeAt(first) as Node;
  const steps = tr.steps.length;
  if (!target.content.size && tr.doc.nodeAt(second)?.content.size) {
    removeBlock(tr, first);
    tr.setSelection(TextSelection.create(tr.doc, tr.mapping.slice(steps).map(second + 1)));
  } else {
    joinTextBlocks(tr, first, second);
    tr.setSelection(TextSelection.create(tr.doc, first + target.nodeSize - 1));
  }
}
