// The part of a selection that formatting applies to: its inline content and its empty lines, less what is locked.
import { isBare, schema, sourceOf } from "inkframe/document";
import type { Node } from "prosemirror-model";
import type { EditorState, Selection, SelectionRange } from "prosemirror-state";
import { inLockedBlock, isLockedBy, isLockedPiece, stateOf } from "../editing/locks.js";
import { caretElements } from "../editing/look.js";

/** Gets an inline node and its selected part, or an empty text block and the position in it. True ends the search. */
type Visitor = (node: Node, from: number, to: number) => unknown;

interface Search {
  /** Hears of each locked inline node. */
  passLocked?(): void;
  /** Whether the block at `pos` need not be searched. */
  skips?(block: Node, pos: number): boolean;
}

function someInRange({ $from, $to }: SelectionRange, visit: Visitor, { passLocked, skips }: Search = {}): boolean {
  const locked = new Map<Node | null, boolean>();
  let done = false;
  $from.doc.nodesBetween($from.pos, $to.pos, (node, pos, parent) => {
    if (done) return false;
    const inLock = locked.get(parent) ?? false;
    if (node.isInline) {
      const [from, to] = [Math.max(pos, $from.pos), Math.min(pos + node.nodeSize, $to.pos)];
      if (isLockedPiece(node, inLock) || stateOf(node) === false) passLocked?.();
      else if (from < to) done = visit(node, from, to) === true;
      return false;
    }
    if (skips?.(node, pos)) return false;
    locked.set(node, isLockedBy([node], inLock));
    if (!node.isTextblock || node.content.size || locked.get(node)) return true;
    // A loaded `<p></p>` has no height, so it is not a line to format. An empty cell or list item is one.
    const showsLine = sourceOf(node)?.unfilledAt !== 0 || (isBare(node) && parent?.type !== schema.nodes.container);
    if (showsLine) done = visit(node, pos + 1, pos + 1) === true;
    return false;
  });
  return done;
}

export const someSelected = ({ ranges }: Selection, visit: Visitor, search?: Search): boolean =>
  ranges.some((range) => someInRange(range, visit, search));

/** Whether the caret, or any part of the selection, is unlocked and so can be formatted. */
export function canFormat(state: EditorState): boolean {
  const { selection } = state;
  if (selection.empty) return !isLockedBy(caretElements(state), inLockedBlock(selection.$from));
  return !inLockedBlock(selection.$from) || someSelected(selection, () => true);
}

interface Range {
  from: number;
  to: number;
}

/** The stretches of the selection between what is locked, and the positions of its empty lines. */
export function partsOf(selection: Selection): { ranges: Range[]; blanks: number[] } {
  const ranges: Range[] = [];
  const blanks: number[] = [];
  let open: Range | undefined;
  const close = (): void => {
    open = undefined;
  };
  const add: Visitor = (node, from, to) => {
    if (node.isBlock) {
      blanks.push(from);
    } else if (open) {
      open.to = to;
    } else {
      open = { from, to };
      ranges.push(open);
    }
  };
  for (const range of selection.ranges) {
    someInRange(range, add, { passLocked: close });
    close();
  }
  return { ranges, blanks };
}
