// Pasted and dropped content goes through the sanitiser like any other. ProseMirror's own clipboard parser is passed
// by, along with the node attrs that it would take from `data-pm-slice`; the props that plugins hook are all honoured.
import { checkSize, type ParseOptions, parseSlice, schema } from "inkframe/document";
import { Fragment, Slice } from "prosemirror-model";
import type { Transaction } from "prosemirror-state";
import type { EditorView } from "prosemirror-view";
import { insertContent, insertText } from "../editing/insert.js";

/** What a clipboard or a drag holds. */
export interface Transfer {
  readonly html: string;
  readonly text: string;
}

export const readTransfer = (data: DataTransfer): Transfer => ({
  html: data.getData("text/html"),
  text: data.getData("text/plain") || data.getData("text/uri-list"),
});

/** Removes the envelope that browsers and systems put around clipboard HTML. */
function openEnvelope(root: HTMLElement): void {
  const fromEditor = root.querySelector("[data-pm-slice]");
  fromEditor?.removeAttribute("data-pm-slice");
  for (const element of root.querySelectorAll(fromEditor ? "meta[charset]" : "meta,title,link,style")) element.remove();
  const comments = root.ownerDocument.createNodeIterator(root, NodeFilter.SHOW_COMMENT);
  for (let node = comments.nextNode(); node; node = comments.nextNode()) {
    const side = /^\s*(Start|End)Fragment\s*$/.exec(node.nodeValue ?? "")?.[1];
    if (!side) continue;
    const outside = side === "Start" ? node.previousSibling : node.nextSibling;
    if (outside?.nodeType === 3 && !outside.nodeValue?.trim()) outside.remove();
    (node as Comment).remove();
  }
}

/** A blank line ends a paragraph, and any other newline a line. */
function textSlice(text: string, preformatted: boolean): Slice {
  const paragraphs = preformatted ? [text] : text.replaceAll("\t", "    ").split(/\n{2}/);
  if (paragraphs.length === 1) return new Slice(Fragment.from(paragraphs[0] ? schema.text(paragraphs[0]) : null), 0, 0);
  const blocks = paragraphs.map((paragraph) => {
    const lines = paragraph.split(/(\n)/).filter(Boolean);
    const content = lines.map((line) => (line === "\n" ? schema.nodes.lineBreak.create() : schema.text(line)));
    return schema.nodes.textBlock.create(null, content);
  });
  return new Slice(Fragment.from(blocks), 1, 1);
}

export interface Pasted {
  readonly slice: Slice;
  readonly plain: boolean;
}

/** Turns a transfer into content for the position `pos`. Throws past the limits. */
export function parseTransfer(
  view: EditorView,
  transfer: Transfer,
  pos: number,
  preferText: boolean,
  options: ParseOptions,
): Pasted {
  let { html, text } = transfer;
  const preformatted = view.state.doc.resolve(pos).parent.type === schema.nodes.preformatted;
  const plain = !html || (text !== "" && (preferText || preformatted));
  let slice: Slice;
  checkSize(plain ? text : html, options);
  if (plain) {
    view.someProp("transformPastedText", (transform) => {
      text = transform(text, preferText || preformatted, view);
    });
    const custom = view.someProp("clipboardTextParser", (parse) =>
      parse(text, view.state.doc.resolve(pos), preferText, view),
    );
    slice = custom ?? textSlice(text.replace(/\r\n?/g, "\n").replaceAll("\0", ""), preformatted);
  } else {
    view.someProp("transformPastedHTML", (transform) => {
      html = transform(html, view);
    });
    slice = parseSlice(html, { ...options, prepare: openEnvelope });
  }
  view.someProp("transformPasted", (transform) => {
    slice = transform(slice, view, plain);
  });
  return { slice, plain };
}

export function insertPasted(tr: Transaction, { slice: { content }, plain }: Pasted): void {
  const only = content.childCount === 1 ? content.firstChild : null;
  if (plain && only?.text && !only.marks.length) insertText(tr, only.text);
  else if (content.size) insertContent(tr, content, true);
}
