import { caretElements } from "inkframe/core";
import { elementMarks, elementOf, gridOf, inlineElements, schema } from "inkframe/document";
import type { Mark, Node } from "prosemirror-model";
import { type EditorState, NodeSelection } from "prosemirror-state";

/** An element around the selection: a node with the range that it takes up, or an inline element with its text. */
export interface Crumb {
  readonly tag: string;
  readonly from: number;
  readonly to: number;
  readonly node?: Node;
  readonly mark?: Mark;
}

function nodeCrumb(node: Node, parent: Node, from: number): Crumb[] {
  // A table with a caption is two nodes and one element.
  if (node.type === schema.nodes.table && parent.type === schema.nodes.captionedTable) return [];
  const { tag } = elementOf(node.type === schema.nodes.captionedTable ? gridOf(node) : node);
  return tag === null ? [] : [{ tag, from, to: from + node.nodeSize, node }];
}

function inlineCrumbs(state: EditorState): Crumb[] {
  const { $from, $to, from, to, empty } = state.selection;
  if (!$from.parent.isTextblock || !$from.sameParent($to)) return [];
  const marks = empty ? caretElements(state) : elementMarks($from.nodeAfter?.marks ?? []);
  if (!marks.length) return [];
  const around = inlineElements($from.parent, $from.start()).filter((each) => each.from <= from && to <= each.to);
  return marks.flatMap((mark) => {
    const element = around.find((each) => each.mark.eq(mark));
    return element ? { ...element, tag: mark.attrs.tag } : [];
  });
}

/** The elements that hold all of the selection, outermost first. */
export function pathOf(state: EditorState): Crumb[] {
  const { selection } = state;
  // Selected cells are several ranges.
  const from = Math.min(...selection.ranges.map(({ $from }) => $from.pos));
  const to = Math.max(...selection.ranges.map(({ $to }) => $to.pos));
  const $from = state.doc.resolve(from);
  const path: Crumb[] = [];
  for (let depth = 1; depth <= $from.sharedDepth(to); depth++)
    path.push(...nodeCrumb($from.node(depth), $from.node(depth - 1), $from.before(depth)));
  path.push(...inlineCrumbs(state));
  if (selection instanceof NodeSelection) path.push(...nodeCrumb(selection.node, $from.parent, from));
  return path;
}
