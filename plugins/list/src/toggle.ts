import {
  joinLists,
  liftListItem,
  listItemAt,
  type Placed,
  selectedListItems,
  selectedTextBlocks,
  selectionStart,
} from "inkframe/core";
import {
  elementOf,
  getStyle,
  mergeSource,
  STRUCTURAL_BLOCKS,
  schema,
  sourceOf,
  withAttribute,
  withStyle,
} from "inkframe/document";
import { Fragment, type Node, Slice } from "prosemirror-model";
import type { EditorState, Selection, Transaction } from "prosemirror-state";
import { ReplaceAroundStep } from "prosemirror-transform";

export type ListTag = "ul" | "ol";

function listAround(doc: Node, pos: number): Placed | null {
  const item = listItemAt(doc.resolve(pos));
  const $item = item && doc.resolve(item.pos);
  return $item && { node: $item.parent, pos: $item.before() };
}

const isKind = (list: Placed | null, tag: ListTag): boolean =>
  list !== null && (list.node.attrs.tag === "ol") === (tag === "ol");

export function inList({ selection, doc }: EditorState | Transaction, tag: ListTag): boolean {
  if (!isKind(listAround(doc, selectionStart(selection).pos), tag)) return false;
  return selectedTextBlocks(selection).every(({ pos }) => isKind(listAround(doc, pos), tag));
}

/** Markers of one kind of list make no sense on the other, so they go; the other attributes stay. */
function changeKind(tr: Transaction, { node, pos }: Placed, tag: ListTag): void {
  let { attributes } = elementOf(node);
  for (const name of ["type", "start", "reversed"]) attributes = withAttribute(attributes, name, null);
  if (getStyle(attributes, "list-style-type") !== "none") attributes = withStyle(attributes, "list-style-type", null);
  tr.setNodeMarkup(pos, null, { ...node.attrs, tag, attributes });
}

/** A paragraph becomes the item and gives it its attributes. Any other block goes inside one. */
function wrapInList(tr: Transaction, { node, pos }: Placed, tag: ListTag): void {
  const { tag: own, attributes } = elementOf(node);
  const becomesItem = own === "p" || own === "div";
  // Comments around the block stay around it, and so go to the item.
  const { before, after, ...inside } = sourceOf(node) ?? {};
  const item = schema.nodes.listItem.create({
    attributes: becomesItem ? attributes : [],
    source: mergeSource(null, { before, after }),
  });
  tr.setNodeMarkup(pos, null, {
    ...node.attrs,
    ...(becomesItem && { tag: null, attributes: [] }),
    source: mergeSource(null, inside),
  });
  const end = pos + node.nodeSize;
  tr.step(
    new ReplaceAroundStep(
      pos,
      end,
      pos,
      end,
      new Slice(Fragment.from(schema.nodes.list.create({ tag }, item)), 0, 0),
      2,
      true,
    ),
  );
}

const isListable = ({ node }: Placed): boolean => !STRUCTURAL_BLOCKS.has(node.attrs.tag);

export const canList = (selection: Selection): boolean => selectedTextBlocks(selection).some(isListable);

export function toggleList(tr: Transaction, tag: ListTag): void {
  if (inList(tr, tag)) {
    for (let items = selectedListItems(tr.selection); items.length; items = selectedListItems(tr.selection)) {
      for (const { pos } of items.reverse()) liftListItem(tr, pos);
    }
    return;
  }
  const blocks = selectedTextBlocks(tr.selection).filter(isListable);
  const lists = blocks.map(({ pos }) => listAround(tr.doc, pos));
  for (const list of new Map(lists.map((each) => [each?.pos, each])).values()) {
    if (list && !isKind(list, tag)) changeKind(tr, list, tag);
  }
  // From the end, so that earlier positions hold.
  const loose = blocks.filter((_block, index) => !lists[index]).reverse();
  for (const block of loose) {
    wrapInList(tr, block, tag);
    joinLists(tr, block.pos + block.node.nodeSize + 4);
    joinLists(tr, block.pos);
  }
}
