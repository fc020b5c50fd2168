// After the browser has changed some text, ProseMirror reads the DOM around it back. It does not look inside marks, and
// a section is one, so it would read every row of the section on each key. In a long table, this makes the change
// itself before the browser can. Short tables, and input methods everywhere, keep the browser's own typing.
import { closest } from "inkframe/core";
import { Plugin, TextSelection, type Transaction } from "prosemirror-state";
import type { EditorView } from "prosemirror-view";
import { isTable } from "./locate.js";

const LONG_TABLE = 40;

function beforeinput(view: EditorView, event: InputEvent): boolean {
  const { state } = view;
  const { selection, doc } = state;
  const text =
    event.inputType === "insertText" ? event.data : /^delete(Content|Word)/.test(event.inputType) ? "" : null;
  if (text === null || !event.cancelable || view.composing || !view.editable) return false;
  if (
    !(selection instanceof TextSelection) ||
    !closest(selection.$head, (node) => isTable(node) && node.childCount > LONG_TABLE)
  )
    return false;
  const [range] = event.getTargetRanges();
  if (!range) return false;
  const from = view.posAtDOM(range.startContainer, range.startOffset);
  const to = view.posAtDOM(range.endContainer, range.endOffset);
  const [$from, $to] = [doc.resolve(from), doc.resolve(to)];
  if (!$from.parent.isTextblock || !$from.sameParent($to) || !selection.$anchor.sameParent(selection.$head))
    return false;
  event.preventDefault();
  const edit = (): Transaction => {
    const { tr } = state;
    if (from !== selection.from || to !== selection.to) tr.setSelection(new TextSelection($from, $to));
    return tr.insertText(text).scrollIntoView();
  };
  if (!(text && view.someProp("handleTextInput", (handle) => handle(view, from, to, text, edit))))
    view.dispatch(edit());
  return true;
}

export const typingPlugin = (): Plugin => new Plugin({ props: { handleDOMEvents: { beforeinput } } });
