import { selectedTextBlocks, selectionStart, setBlockTag } from "inkframe/core";
import { invalidArgument, STRUCTURAL_BLOCKS, schema, tagSet } from "inkframe/document";
import type { Node } from "prosemirror-model";
import type { EditorState, Transaction } from "prosemirror-state";
import { quoteBlocks } from "./quote.js";

const FORMATS = "p h1 h2 h3 h4 h5 h6 pre div address";
const TEXT_FORMATS = tagSet(FORMATS);

/** Turns a text block into a container of the same element, holding its text bare. */
function openUp(tr: Transaction, pos: number): void {
  const block = tr.doc.nodeAt(pos) as Node;
  const $pos = tr.doc.resolve(pos);
  const range = $pos.blockRange(tr.doc.resolve(pos + block.nodeSize));
  if (!range) return;
  tr.setNodeMarkup(pos, null, { tag: null });
  tr.wrap(range, [{ type: schema.nodes.container, attrs: block.attrs }]);
}

/** `format` is a tag name, with or without angle brackets. dijit's `noFormat` is a paragraph. */
export function tagFor(format: unknown): string {
  const name = String(format).toLowerCase().replace(/^<|>$/g, "");
  const tag = name === "noformat" ? "p" : name;
  if (tag === "blockquote" || TEXT_FORMATS.has(tag)) return tag;
  throw invalidArgument("block format", `one of: ${FORMATS} blockquote`, format);
}

export function formatBlocks(tr: Transaction, format: unknown): void {
  const tag = tagFor(format);
  if (tag === "blockquote") {
    quoteBlocks(tr);
    return;
  }
  for (const { node, pos } of selectedTextBlocks(tr.selection).reverse()) {
    if (STRUCTURAL_BLOCKS.has(node.attrs.tag)) {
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
