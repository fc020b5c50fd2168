// The elements that a class goes on. Finding them costs as much as the selection is large.
import { attributeHolder, ensureTag, type Placed, selectedTextBlocks } from "inkframe/core";
import {
  type Attributes,
  changeElements,
  elementOf,
  gridOf,
  inlineElements,
  markWith,
  schema,
  sharedDepth,
} from "inkframe/document";
import type { Node } from "prosemirror-model";
import { NodeSelection, type Selection, type Transaction } from "prosemirror-state";

export interface Target {
  readonly attributes: Attributes;
  /** Moves no position. */
  set(tr: Transaction, attributes: Attributes): void;
}

function nodeTarget({ node, pos }: Placed): Target {
  const { markup } = node.attrs;
  return {
    attributes: (markup ?? node.attrs).attributes,
    set(tr, attributes) {
      ensureTag(tr, pos);
      if (markup) tr.setNodeAttribute(pos, "markup", { ...markup, attributes });
      else tr.setNodeAttribute(pos, "attributes", attributes);
    },
  };
}

export function blockTargets(selection: Selection): Target[] {
  const { doc } = selection.$from;
  return selectedTextBlocks(selection)
    .map(({ pos }) => attributeHolder(doc, pos))
    .map((pos) => nodeTarget({ node: doc.nodeAt(pos) as Node, pos }));
}

/** Whole inline elements with this tag that a range touches. A caret also counts at their edges. */
function inlineTargets({ node, pos }: Placed, tag: string, from: number, to: number): Target[] {
  const reach = from === to ? 1 : 0;
  return inlineElements(node, pos + 1)
    .filter((each) => each.mark.attrs.tag === tag && each.from < to + reach && from - reach < each.to)
    .map(({ mark, ...range }) => ({
      attributes: mark.attrs.attributes,
      set: (tr, attributes) =>
        changeElements(tr, range.from, range.to, (marks) =>
          marks.map((each) => (sharedDepth([each], [mark]) ? markWith(each, { attributes }) : each)),
        ),
    }));
}

/** The elements with this tag that are in or around the selection. Of nested blocks, only the innermost count. */
export function elementTargets(selection: Selection, tag: string): Target[] {
  if (selection instanceof NodeSelection && elementOf(selection.node).tag === tag)
    return [nodeTarget({ node: selection.node, pos: selection.from })];
  const nodes = new Map<number, Placed>();
  const inline: Target[] = [];
  for (const { $from, $to } of selection.ranges) {
    let last: Placed | undefined;
    const add = (found: Placed): void => {
      if (last && found.pos < last.pos + last.node.nodeSize && found.pos > last.pos) nodes.delete(last.pos);
      nodes.set(found.pos, found);
      last = found;
    };
    $from.doc.nodesBetween($from.pos, $to.pos, (node, pos) => {
      if (elementOf(node).tag === tag) add({ node, pos });
      if (node.isTextblock) inline.push(...inlineTargets({ node, pos }, tag, $from.pos, $to.pos));
      if (tag !== "table" || node.type !== schema.nodes.captionedTable) return;
      // A caption is beside its table in the document, and inside it in HTML.
      node.forEach((child, offset) => {
        if (child === gridOf(node)) add({ node: child, pos: pos + 1 + offset });
      });
    });
  }
  return [...Array.from(nodes.values(), nodeTarget), ...inline];
}
