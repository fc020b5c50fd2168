import { isBare, parseInert, schema, serializeFragment } from "inkframe/document";
import { DOMSerializer, Fragment, type Node, Slice } from "prosemirror-model";
import type { Selection } from "prosemirror-state";
import { markAsCopy } from "./envelope.js";

/** Drops the ancestors that a selection merely lies within: a word copied from a table is a word. */
export function narrowSlice(slice: Slice, { $from, $to }: Selection): Slice {
  let { content, openStart, openEnd } = slice;
  while (openStart > 0 && openEnd > 0 && content.childCount === 1) {
    const node = content.firstChild as Node;
    const wholeBlock = $from.parentOffset === 0 && $to.pos === $to.end() && !isBare(node);
    const needed = node.isTextblock
      ? wholeBlock || (node.type === schema.nodes.preformatted && /\n| {2}/.test(node.textContent))
      : node.childCount > 1 && !node.type.contentMatch.matchType(schema.nodes.textBlock);
    if (needed) break;
    content = node.content;
    openStart--;
    openEnd--;
  }
  return new Slice(content, openStart, openEnd);
}

/** Puts the stored HTML on the clipboard, not the DOM that the frame shows. */
export class ClipboardSerializer extends DOMSerializer {
  constructor() {
    super({}, {});
  }

  override serializeFragment(content: Fragment): DocumentFragment {
    const body = parseInert(serializeFragment(withTable(content)));
    markAsCopy(body);
    const fragment = body.ownerDocument.createDocumentFragment();
    while (body.firstChild) fragment.append(body.firstChild);
    return fragment;
  }
}

/** Rows and cells cannot stand alone in HTML. */
function withTable(content: Fragment): Fragment {
  const role = content.firstChild?.type.spec.tableRole;
  if (!role || role === "table") return content;
  return withTable(Fragment.from(schema.nodes[role === "row" ? "table" : "tableRow"].create(null, content)));
}

/** A slice as plain text: a blank line between blocks, and a newline for a line break. */
export const textOf = ({ content }: Slice): string =>
  content.textBetween(0, content.size, "\n\n", (leaf) => (leaf.type === schema.nodes.lineBreak ? "\n" : ""));
