import {
  attributeHolder,
  closest,
  ensureTag,
  isRightToLeft,
  selectedTextBlocks,
  selectionStart,
  shownStyle,
} from "inkframe/core";
import { attrsWith, elementOf, getAttribute, getStyle, withAttribute, withStyle } from "inkframe/document";
import type { Node } from "prosemirror-model";
import type { EditorState, Transaction } from "prosemirror-state";
import type { EditorView } from "prosemirror-view";

export type Alignment = "left" | "center" | "right" | "justify";

function ownAlignment(node: Node): string | null {
  const { tag, attributes } = elementOf(node);
  // On a table, `align` places the table and not its text.
  const attribute = tag === "table" ? null : getAttribute(attributes, "align");
  return getStyle(attributes, "text-align") ?? attribute ?? (tag === "center" ? "center" : null);
}

function normalize(value: string, rightToLeft: boolean): Alignment {
  const word = /left|center|middle|right|justify|end/.exec(value.toLowerCase())?.[0] ?? "start";
  if (word === "start" || word === "end") return (word === "end") === rightToLeft ? "left" : "right";
  return word === "middle" ? "center" : (word as Alignment);
}

/** The alignment that the markup gives a position, or null where it gives none. */
function markupAlignment(doc: Node, pos: number): string | null {
  const holder = closest(doc.resolve(pos), (node) => ownAlignment(node) !== null);
  return holder && ownAlignment(holder.node);
}

/** The frame knows about classes and header cells too. Without it, the markup has to do. */
function alignmentOf(doc: Node, pos: number, view?: EditorView): Alignment {
  return normalize(
    shownStyle(view, pos)?.textAlign || (markupAlignment(doc, pos + 1) ?? ""),
    isRightToLeft(doc, pos, view),
  );
}

export function alignmentAt({ selection, doc }: EditorState, view?: EditorView): Alignment | "" {
  const $start = selectionStart(selection);
  return $start.parent.isTextblock ? alignmentOf(doc, $start.before(), view) : "";
}

export function align(tr: Transaction, alignment: Alignment, view?: EditorView): void {
  const { doc } = tr;
  for (const block of selectedTextBlocks(tr.selection).filter(({ pos }) => alignmentOf(doc, pos, view) !== alignment)) {
    const pos = attributeHolder(doc, block.pos);
    ensureTag(tr, pos);
    const node = tr.doc.nodeAt(pos) as Node;
    const { tag, attributes } = elementOf(node);
    const byStyle = getStyle(attributes, "text-align") !== null;
    const $pos = doc.resolve(pos);
    const inherited = ($pos.depth && shownStyle(view, $pos.before())?.textAlign) || (markupAlignment(doc, pos) ?? "");
    // Back at what the block would inherit, it needs no markup, unless a class or its tag may be aligning it.
    const isDefault =
      ownAlignment(node) !== null &&
      !/^(th|caption)$/.test(tag ?? "") &&
      !/align|cent|right|left|justif/i.test(getAttribute(attributes, "class") ?? "") &&
      normalize(inherited, isRightToLeft(doc, block.pos, view)) === alignment;
    const value = isDefault ? null : alignment;
    // E-mail and older pages depend on the attribute, so where it is in use it stays in use.
    let next = getAttribute(attributes, "align") === null ? attributes : withAttribute(attributes, "align", value);
    if (byStyle || next === attributes) next = withStyle(next, "text-align", value);
    tr.setNodeMarkup(pos, null, attrsWith(node, next), node.marks);
  }
}
