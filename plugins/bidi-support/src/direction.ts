import { ensureTag, isRightToLeft, listItemAt, type Placed } from "inkframe/core";
import { type Attributes, elementOf, getStyle, isBare, withAttribute, withStyle } from "inkframe/document";
import type { Node } from "prosemirror-model";
import type { Transaction } from "prosemirror-state";
import type { EditorView } from "prosemirror-view";

/** The positions of the elements that turn with these blocks, so that bullets and numbers turn too. Outermost first. */
function holdersOf(doc: Node, blocks: readonly Placed[]): number[] {
  const holders = new Set<number>();
  const itemsByList = new Map<number, number>();
  for (const { node, pos } of blocks) {
    const $pos = doc.resolve(pos);
    const isAlone = isBare(node) && $pos.depth > 0 && $pos.parent.childCount === 1 && elementOf($pos.parent).tag;
    const leadsItem = listItemAt($pos)?.pos === pos - 1 && $pos.parent.attrs.tag;
    if (isAlone || leadsItem) holders.add(pos - 1);
    if (!isBare(node) || !(isAlone || leadsItem)) holders.add(pos);
    if (!leadsItem) continue;
    const list = $pos.before(-1);
    itemsByList.set(list, (itemsByList.get(list) ?? 0) + 1);
    if (itemsByList.get(list) === $pos.node(-1).childCount) holders.add(list);
  }
  return [...holders].sort((a, b) => a - b);
}

/** Indentation stays at the start of the line. */
function moveIndentation(attributes: Attributes, rightToLeft: boolean): Attributes {
  const [from, to] = rightToLeft ? ["margin-left", "margin-right"] : ["margin-right", "margin-left"];
  const amount = getStyle(attributes, from);
  if (amount === null || getStyle(attributes, to) !== null) return attributes;
  return withStyle(withStyle(attributes, from, null), to, amount);
}

/** Turns text blocks of the view's document. An element that would inherit the direction needs no markup for it. */
export function setDirection(
  tr: Transaction,
  blocks: readonly Placed[],
  rightToLeft: boolean,
  view?: EditorView,
): void {
  const doc = tr.before;
  const turned = new Set<number>();
  const inherits = (pos: number): boolean => {
    const $pos = doc.resolve(pos);
    if (!$pos.depth) return (view?.dom.matches(":dir(rtl)") ?? false) === rightToLeft;
    return turned.has($pos.before()) || isRightToLeft(doc, $pos.before(), view) === rightToLeft;
  };
  const differs = (pos: number): boolean => isRightToLeft(doc, pos, view) !== rightToLeft;
  if (!blocks.some(({ pos }) => differs(pos))) return;
  for (const pos of holdersOf(doc, blocks)) {
    const $pos = doc.resolve(pos);
    if (!differs(pos) && !($pos.depth && turned.has($pos.before()))) continue;
    const value = inherits(pos) ? null : rightToLeft ? "rtl" : "ltr";
    if (value) ensureTag(tr, pos);
    const before = elementOf(tr.doc.nodeAt(pos) as Node).attributes;
    let attributes = withAttribute(before, "dir", value);
    if (getStyle(attributes, "direction") !== null) attributes = withStyle(attributes, "direction", value);
    if (differs(pos)) attributes = moveIndentation(attributes, rightToLeft);
    if (attributes !== before) tr.setNodeAttribute(pos, "attributes", attributes);
    turned.add(pos);
  }
}
