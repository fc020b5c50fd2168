// Splitting a node copies all of its attrs to each part. These undo the copying of what must exist only once.

import type { Mark, Node } from "prosemirror-model";
import type { Transform } from "prosemirror-transform";
import { withAttribute } from "../attributes.js";
import { inlineElements, markWith, sameElement } from "../marks.js";
import { type Attributes, type ElementData, isWhiteSpace, type Markup, mergeSource, type Source } from "../markup.js";
import { attrsWith, elementOf, type Placed, sourceOf } from "../schema.js";
import { changeElements } from "../set-marks.js";
import type { Change } from "./change.js";

function groupBy<Item, Key>(items: readonly Item[], keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const group = groups.get(keyOf(item));
    if (group) group.push(item);
    else groups.set(keyOf(item), [item]);
  }
  return groups;
}

/** The last white space of an edge: a new part repeats it, so that the source keeps its indentation. */
const indentation = (items: readonly Markup[] | undefined): Markup[] => (items ?? []).slice(-1).filter(isWhiteSpace);

/** Leaves what came before a split block with its first part, and what came after with its last. */
export function shareSources(tr: Transform, { newBlocks }: Change): void {
  for (const [source, parts] of groupBy(newBlocks, ({ node }) => sourceOf(node))) {
    if (!source || parts.length < 2) continue;
    parts.forEach(({ node, pos }, index) => {
      const start: Source = index > 0 ? { before: indentation(source.before), lead: [] } : {};
      const tail = node.isTextblock ? [] : indentation(source.tail);
      const end: Source = index < parts.length - 1 ? { tail, after: [] } : {};
      tr.setNodeAttribute(
        pos,
        "source",
        mergeSource(source, { ...start, ...end, empty: undefined, unfilledAt: undefined }),
      );
    });
  }
}

interface Holder {
  readonly name: string;
  readonly key: string;
  readonly from: number;
  readonly to: number;
  readonly mark?: Mark;
  readonly blank: boolean;
}

const isBlank = (node: Node): boolean =>
  node.isTextblock ? !node.content.size : !node.isLeaf && node.children.every(isBlank);

/** Every element in these blocks that names itself as a link target. */
function holders(blocks: readonly Placed[]): Holder[] {
  const found: Holder[] = [];
  const add = ({ tag, attributes }: ElementData, place: () => Omit<Holder, "name" | "key">): void => {
    for (const [name, value] of attributes) {
      if (name === "id" || (name === "name" && tag === "a")) found.push({ name, key: `${name}=${value}`, ...place() });
    }
  };
  for (const { node, pos } of blocks) {
    add(elementOf(node), () => ({ from: pos, to: pos + node.nodeSize, blank: isBlank(node) }));
    if (!node.isTextblock) continue;
    for (const element of inlineElements(node, pos + 1))
      add(elementOf(element.mark), () => ({ ...element, blank: false }));
  }
  return found;
}

/** Leaves an `id` with the first part that has content. Duplicates that were there before stay. */
export function keepIdsUnique(tr: Transform, { oldBlocks, newBlocks }: Change): void {
  const before = groupBy(holders(oldBlocks), ({ key }) => key);
  if (!before.size) return;
  for (const [key, copies] of groupBy(holders(newBlocks), (holder) => holder.key)) {
    const allowed = before.get(key)?.length ?? copies.length;
    for (const { name, from, to, mark } of copies.sort((a, b) => Number(a.blank) - Number(b.blank)).slice(allowed)) {
      const without = (item: Node | Mark): Attributes => withAttribute(elementOf(item).attributes, name, null);
      if (mark) {
        // The other of `id` and `name` may already be gone, so the element is known by its place.
        const isTarget = (other: Mark): boolean => other.attrs.order === mark.attrs.order || sameElement(other, mark);
        changeElements(tr, from, to, (marks) =>
          marks.map((m) => (isTarget(m) ? markWith(m, { attributes: without(m) }) : m)),
        );
      } else {
        const node = tr.doc.nodeAt(from) as Node;
        tr.setNodeMarkup(from, null, attrsWith(node, without(node)));
      }
    }
  }
}
