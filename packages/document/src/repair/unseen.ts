// An author cannot mean to delete what they cannot see, so unseen markup that an edit dropped is put back where it
// was. It is followed by identity: ProseMirror shares attrs between the versions of a node.

import type { Node, ResolvedPos } from "prosemirror-model";
import type { Transform } from "prosemirror-transform";
import { isHidden, isWrapper, tagSet } from "../elements.js";
import { isComment, isElement, type Markup, mergeSource, type SourceSlot } from "../markup.js";
import { createLeaf, type Placed, schema, sourceOf } from "../schema.js";
import type { Change } from "./change.js";

interface Unseen {
  readonly markup: Markup;
  readonly pos: number;
  readonly inline: boolean;
  /** Orders the items that share a position. */
  readonly rank: number;
}

const RANKS: Record<SourceSlot, number> = { after: 0, before: 1, lead: 2, tail: 3 };
const BELONGS_TO_CONTENT = tagSet("wbr source track param");

/** Comments, style sheets and link targets matter. An empty `<b>`, or a column group, goes with what it was in. */
function isWorthKeeping(markup: Markup): boolean {
  if (!isElement(markup)) return isComment(markup);
  if (!isWrapper(markup)) return isHidden(markup) && !BELONGS_TO_CONTENT.has(markup.tag);
  return markup.attributes.some(([name]) => name === "id" || name === "name") && !markup.children.some(isElement);
}

function collect(blocks: readonly Placed[]): Map<Markup, Unseen> {
  const found = new Map<Markup, Unseen>();
  const add = (markup: Markup, pos: number, rank: number, inline = false): void => {
    if (isWorthKeeping(markup) && !found.has(markup)) found.set(markup, { markup, pos, inline, rank });
  };
  for (const { node, pos } of blocks) {
    const end = pos + node.nodeSize;
    const places = { before: pos, lead: pos + 1, tail: end - 1, after: end };
    for (const source of [node, ...node.marks].map(sourceOf)) {
      for (const slot of source ? (Object.keys(RANKS) as SourceSlot[]) : []) {
        for (const markup of source?.[slot] ?? []) add(markup, places[slot], RANKS[slot]);
      }
    }
    if (!node.isTextblock) continue;
    node.forEach((child, offset) => {
      if (child.type === schema.nodes.hidden) add(child.attrs.markup, pos + 1 + offset, RANKS.lead, true);
    });
  }
  return found;
}

/** Whether nothing is left of the text and leaves between two old positions. */
function isAllDeleted({ oldDoc, mapping }: Pick<Change, "oldDoc" | "mapping">, from: number, to: number): boolean {
  let survives = false;
  oldDoc.nodesBetween(from, to, (node, pos) => {
    if (node.isLeaf && node.type !== schema.nodes.hidden) {
      survives ||= !mapping.mapResult(pos, 1).deletedAfter || !mapping.mapResult(pos + node.nodeSize, -1).deletedBefore;
    }
    return !survives;
  });
  return !survives;
}

/** A pair such as `<!-- wp:image -->` … `<!-- /wp:image -->` goes, with all inside it, when its content has gone. */
function withoutEmptiedPairs(lost: readonly Unseen[], change: Change): Unseen[] {
  const kept: Unseen[] = [];
  const openers = new Map<string, Unseen[]>();
  for (const item of lost) {
    kept.push(item);
    const [, slash, name] = (isComment(item.markup) && /^\s*(\/?)(\S+)/.exec(item.markup.comment)) || [];
    if (!name) continue;
    const stack = openers.get(name) ?? [];
    openers.set(name, stack);
    const opener = slash ? stack.pop() : undefined;
    if (!slash) stack.push(item);
    // A pair that was empty already marked nothing that the author saw go.
    if (!opener || opener.pos === item.pos || !isAllDeleted(change, opener.pos, item.pos)) continue;
    const start = kept.lastIndexOf(opener);
    if (start >= 0) kept.length = start;
  }
  return kept;
}

/** Clearing or replacing the whole document in one step leaves nothing of it behind. */
function replacesEverything({ oldDoc, mapping }: Change): boolean {
  let whole = false;
  mapping.maps[0]?.forEach((from, to) => {
    whole ||= from === 0 && to === oldDoc.content.size;
  });
  return whole && isAllDeleted({ oldDoc, mapping }, 0, oldDoc.content.size);
}

/** The block, and the side of it, nearest to a position. */
function homeAt($pos: ResolvedPos): [pos: number, slot: SourceSlot] {
  if ($pos.parent.isTextblock) return [$pos.before(), "after"];
  if ($pos.nodeBefore) return [$pos.pos - $pos.nodeBefore.nodeSize, "after"];
  return $pos.nodeAfter ? [$pos.pos, "before"] : [$pos.before(), "after"];
}

/** Restores the unseen markup that the change lost. It inserts nodes, so it must be the last repair. */
export function restoreUnseen(tr: Transform, change: Change): void {
  const before = collect(change.oldBlocks);
  if (!before.size || replacesEverything(change)) return;
  const after = collect(change.newBlocks);
  const lost = [...before.values()]
    .filter(({ markup }) => !after.has(markup))
    .sort((a, b) => a.pos - b.pos || a.rank - b.rank);

  const inline: { pos: number; node: Node }[] = [];
  const homes = new Map<string, { pos: number; slot: SourceSlot; items: Markup[] }>();
  for (const item of withoutEmptiedPairs(lost, change)) {
    const $pos = tr.doc.resolve(change.mapping.map(item.pos, -1));
    if (item.inline && $pos.parent.isTextblock) {
      inline.push({ pos: $pos.pos, node: createLeaf(item.markup, $pos.marks()) });
      continue;
    }
    let [pos, slot] = homeAt($pos);
    // Only comments can stand between the parts of a table.
    while (!isComment(item.markup) && !tr.doc.nodeAt(pos)?.type.isInGroup("block") && tr.doc.resolve(pos).depth) {
      [pos, slot] = [tr.doc.resolve(pos).before(), "after"];
    }
    const home = homes.get(slot + pos) ?? { pos, slot, items: [] };
    homes.set(slot + pos, home);
    home.items.push(item.markup);
  }
  for (const { pos, slot, items } of homes.values()) {
    const source = sourceOf(tr.doc.nodeAt(pos) as Node);
    const own = source?.[slot] ?? [];
    tr.setNodeAttribute(
      pos,
      "source",
      mergeSource(source, { [slot]: slot === "after" ? [...own, ...items] : [...items, ...own] }),
    );
  }
  for (const { pos, node } of inline.reverse()) tr.insert(pos, node);
}
