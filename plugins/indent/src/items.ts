import { joinLists, type Placed } from "inkframe/core";
import { schema } from "inkframe/document";
import { Fragment, type Node, Slice } from "prosemirror-model";
import { ReplaceAroundStep, type Transform } from "prosemirror-transform";

export interface Run {
  readonly from: number;
  to: number;
}

/** Groups neighbouring items. The first item of a list has none to go under, so it is left out. */
export function sinkableRuns(doc: Node, items: readonly Placed[]): Run[] {
  const runs: Run[] = [];
  for (const { node, pos } of items) {
    const last = runs.at(-1);
    if (last?.to === pos) last.to += node.nodeSize;
    else if (doc.resolve(pos).index() > 0) runs.push({ from: pos, to: pos + node.nodeSize });
  }
  return runs;
}

/** Moves a run of items into the sublist of the item before it. */
export function sinkItems(tr: Transform, { from, to }: Run): void {
  const $from = tr.doc.resolve(from);
  const previous = $from.nodeBefore as Node;
  const tag = previous.lastChild?.type === schema.nodes.list ? previous.lastChild.attrs.tag : $from.parent.attrs.tag;
  const slice = new Slice(Fragment.from(previous.copy(Fragment.from(schema.nodes.list.create({ tag })))), 1, 0);
  tr.step(new ReplaceAroundStep(from - 1, to, from, to, slice, 1, true));
  joinLists(tr, from - 1);
}
