import { closest, type RichText, registerPlugin, wrapRange } from "inkframe/core";
import { elementOf, tagSet } from "inkframe/document";
import { allowsURL, completeURL, setLink } from "inkframe/plugins/link";
import type { Mark, Node, Slice } from "prosemirror-model";
import { Plugin, type Transaction } from "prosemirror-state";
import type { EditorView } from "prosemirror-view";
import { findAddresses } from "./find.js";

const CODE = tagSet("pre code kbd samp tt");
const isCode = (item: Node | Mark): boolean => CODE.has(elementOf(item).tag);
const isCodeOrLink = (item: Node | Mark): boolean => isCode(item) || elementOf(item).tag === "a";

/** Whether an element around any of a range `matches`. */
function touches(doc: Node, from: number, to: number, matches: (item: Node | Mark) => boolean): boolean {
  let found = closest(doc.resolve(from), matches) !== null;
  doc.nodesBetween(from, to, ({ marks }) => {
    found ||= marks.some(matches);
  });
  return found;
}

/** One character for each position, so that offsets hold. */
const textOf = (block: Node, from = 0, to = block.content.size): string => block.textBetween(from, to, "", " ");

function hrefFor(editor: RichText, address: string): string | null {
  const href = completeURL(address);
  return URL.canParse(href) && allowsURL(href, editor.options) ? href : null;
}

/** The `uiEvent` makes it an undo step of its own. */
const asOwnStep = (tr: Transaction): Transaction => tr.setMeta("uiEvent", "link");

/** Links the addresses that lie wholly within a range. */
function linkAddresses(editor: RichText, from: number, to: number): void {
  const { doc, tr, storedMarks } = editor.state;
  doc.nodesBetween(from, Math.min(to, doc.content.size), (block, pos) => {
    if (!block.isTextblock) return true;
    for (const { address, index } of findAddresses(textOf(block))) {
      const start = pos + 1 + index;
      const end = start + address.length;
      const href = start >= from && end <= to && !touches(doc, start, end, isCodeOrLink) && hrefFor(editor, address);
      if (href) wrapRange(tr, start, end, { tag: "a", attributes: [["href", href]] });
    }
    return false;
  });
  if (tr.docChanged) editor.dispatch(asOwnStep(tr.setStoredMarks(storedMarks)));
}

/** Links web and e-mail addresses as they are typed or pasted. Undo takes back the link and leaves the text. */
export const autoUrlLink = registerPlugin({
  name: "autoUrlLink",
  setup(context) {
    const { editor } = context;
    let pastedPlain = false;

    /** Lets the editor make the edit that is under way, and then looks from `from` to `to`, or to the caret. */
    function linkAfterEdit({ state }: EditorView, from: number, to?: number): false {
      queueMicrotask(() => {
        if (!editor.isClosed && editor.state.doc !== state.doc)
          linkAddresses(editor, from, to ?? editor.state.selection.from);
      });
      return false;
    }

    function endWord(view: EditorView): false {
      const { parent, parentOffset, pos } = view.state.selection.$from;
      if (!parent.isTextblock || view.composing) return false;
      const word = textOf(parent, 0, parentOffset).split(/\s/).at(-1) ?? "";
      return word.includes(".") || word.includes("//") ? linkAfterEdit(view, pos - word.length, pos) : false;
    }

    function handlePaste(view: EditorView, _event: ClipboardEvent, { content }: Slice): boolean {
      const { selection, doc, tr } = view.state;
      const { from, to, $from, $to } = selection;
      const pasted = content.textBetween(0, content.size, " ", "\ufffc").trim();
      const isAddress = (text: string): boolean => findAddresses(text)[0]?.address === text;
      const href = isAddress(pasted) && hrefFor(editor, pasted);
      const selected =
        $from.parent.isTextblock && $from.sameParent($to) ? doc.textBetween(from, to, "", "*").trim() : "";
      // An address that is pasted over another is meant to replace it.
      if (href && selected && !isAddress(selected) && !touches(doc, from, to, isCode)) {
        setLink(tr, { href });
        view.dispatch(asOwnStep(tr));
        return true;
      }
      // HTML has the links that its author wanted.
      return href || pastedPlain ? linkAfterEdit(view, from) : false;
    }

    context.addProseMirrorPlugin(
      new Plugin({
        props: {
          handleTextInput: (view, _from, _to, text) => /^\s/.test(text) && endWord(view),
          handleKeyDown: (view, { key }) => key === "Enter" && endWord(view),
          transformPasted(slice, _view, plain) {
            pastedPlain = plain;
            return slice;
          },
          handlePaste,
        },
      }),
    );
  },
});
