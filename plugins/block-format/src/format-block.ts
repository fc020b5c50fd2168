import { closest, ensureTag, selectedTextBlocks, selectionStart, setBlockTag } from "inkframe/core";
import { elementOf, invalidArgument, schema, tagSet } from "inkframe/document";
import type { Node } from "prosemirror-model";
import type { EditorState, Transaction } from "prosemirror-state";

const FORMATS = "p h1 h2 h3 h4 h5 h6 pre div address";
const TEXT_FORMATS = tagSet(FORMATS);
/** These have a part to play in their parent, so a format goes inside them. */
const STRUCTURAL = tagSet("dt dd summary legend figcaption");

const isQuotation = (node: Node): boolean => elementOf(node).tag === "blockquote";

/** Turns a text block into a container of the same element, holding its text bare. */
function openUp(tr: Transaction, pos: number): void {
  const block = tr.doc.nodeAt(pos) as Node;
  const $pos = tr.doc.resolve(pos);
  const range = $pos.blockRange(tr.doc.resolve(pos + block.nodeSize));
  if (!range) return;
  tr.setNodeMarkup(pos, null, { tag: null });
  tr.wrap(range, [{ type: schema.nodes.container, attrs: block.attrs }]);
}

function quote(tr: Transaction): void {
  const blocks = selectedTextBlocks(tr.selection).filter(({ pos }) => !closest(tr.doc.resolve(pos), isQuotation));
  let previous = -1;
  for (const { node, pos } of blocks.reverse()) {
    if (STRUCTURAL.has(node.attrs.tag)) continue;
    ensureTag(tr, pos);
    const range = tr.doc.resolve(pos).blockRange(tr.doc.resolve(pos + node.nodeSize));
    if (range) tr.wrap(range, [{ type: schema.nodes.container, attrs: { tag: "blockquote" } }]);
    if (previous === pos + node.nodeSize) tr.join(previous + 2);
    previous = pos;
  }
}

/** `format` is a tag name, with or without angle brackets. dijit's `noFormat` is a paragraph. */
export function formatBlocks(tr: Transaction, format: unknown): void {
  const name = String(format).toLowerCase().replace(/^<|>$/g, "");
  const tag = name === "noformat" ? "p" : name;
  if (tag === "blockquote") {
    quote(tr);
    return;
  }
  if (!TEXT_FORMATS.has(tag)) throw invalidArgument("block format", `one of: ${FORMATS} blockquote`, format);
  for (const { node, pos } of selectedTextBlocks(tr.selection).reverse()) {
    if (STRUCTURAL.has(node.attrs.tag)) {
      if (tag === "p") continue;
      openUp(tr, pos);
      setBlockTag(tr, pos + 1, tag);
    } else {
      setBlockTag(tr, pos, tag);
    }
  }
}

/** The tag of the first selected block, or `""` for bare text. */
export function blockFormatAt({ selection }: EditorState): string {
  const { parent } = selectionStart(selection);
  return parent.isTextblock && TEXT_FORMATS.has(parent.attrs.tag) ? parent.attrs.tag : "";
}
