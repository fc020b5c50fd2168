// The editing that every editor has, whichever plugins it lists.
import { schema } from "inkframe/document";
import { GapCursor, gapCursor } from "prosemirror-gapcursor";
import { redo, undo } from "prosemirror-history";
import { keymap } from "prosemirror-keymap";
import { AllSelection, type Command, Plugin, TextSelection, type Transaction } from "prosemirror-state";
import type { EditorView } from "prosemirror-view";
import type { RichText } from "../rich-text.js";
import { deleteAtCaret } from "./backspace.js";
import { deleteSelection } from "./delete.js";
import { isRightToLeft } from "./direction.js";
import { insertBlockBreak, insertLineBreak } from "./enter.js";
import { insertText, typingMarks } from "./insert.js";
import { closest, isIsolating, skipHidden } from "./selection.js";

/** A key's command. `edit` returns false to leave the key to the browser. */
const key =
  (edit: (tr: Transaction) => unknown): Command =>
  ({ tr }, dispatch) => {
    if (edit(tr) === false) return false;
    dispatch?.(tr.scrollIntoView());
    return true;
  };

/** From the first or last line of a document that a wrapper encloses, the arrow keys reach the place outside it. */
const leaveWrapper =
  (side: -1 | 1): Command =>
  ({ selection, doc, tr }, dispatch, view) => {
    const { $head } = selection;
    if (!selection.empty || $head.depth < 2 || !view?.endOfTextblock(side < 0 ? "up" : "down")) return false;
    const edge = side < 0 ? 0 : doc.content.size;
    const blockEdge = side < 0 ? $head.start() : $head.end();
    if (Math.abs(edge - blockEdge) !== $head.depth || closest($head, isIsolating)) return false;
    dispatch?.(tr.setSelection(new GapCursor(doc.resolve(edge))).scrollIntoView());
    return true;
  };

/** Unseen markup is no stop for the caret: it is stepped over, and then the key does what it always does. */
const passHidden =
  (side: -1 | 1): Command =>
  ({ selection, doc, tr }, dispatch, view) => {
    const { $head } = selection;
    if (!selection.empty || ![$head.nodeBefore, $head.nodeAfter].some((node) => node?.type === schema.nodes.hidden))
      return false;
    const { pos } = skipHidden($head, isRightToLeft(doc, $head.before(), view) === side > 0 ? -1 : 1);
    if (pos !== $head.pos) dispatch?.(tr.setSelection(TextSelection.create(doc, pos)));
    return false;
  };

function handleTextInput(view: EditorView, from: number, to: number, text: string): boolean {
  const { selection, storedMarks, tr } = view.state;
  const { $from, $to } = selection;
  if (view.composing || from !== selection.from || to !== selection.to) return false;
  const withinLine = selection instanceof TextSelection && $from.sameParent($to);
  const atClosedEdge = selection.empty && !storedMarks && typingMarks($from).length < $from.marks().length;
  if (withinLine && !atClosedEdge) return false;
  insertText(tr, text);
  view.dispatch(tr.scrollIntoView());
  return true;
}

/** Edits that arrive with no key press: from menus, dictation, emoji pickers and on-screen keyboards. */
function handleBeforeInput(editor: RichText, view: EditorView, event: InputEvent): boolean {
  const { selection, tr } = view.state;
  const { inputType } = event;
  if (!event.cancelable || !view.editable) return false;
  const spansBlocks = !(selection instanceof TextSelection && selection.$from.sameParent(selection.$to));
  // At the edge of a link around blocks, Chromium would type outside the link, and take the link apart to do so.
  const inBlockLink = closest(selection.$from, (node) => node.attrs.tag === "a") !== null;
  if (inputType.startsWith("format")) {
    const name = inputType.slice("format".length);
    if (editor.hasPlugin(name)) editor.execCommand(name, event.data ?? undefined);
  } else if ((spansBlocks || inBlockLink) && inputType === "insertText" && event.data) {
    insertText(tr, event.data);
  } else if (spansBlocks && inputType.startsWith("deleteContent")) {
    deleteSelection(tr);
  } else {
    return false;
  }
  event.preventDefault();
  if (tr.docChanged) view.dispatch(tr.scrollIntoView());
  return true;
}

export function editingPlugins(editor: RichText): Plugin[] {
  const backspace = key((tr) => deleteAtCaret(tr, -1, true));
  const forwardDelete = key((tr) => deleteAtCaret(tr, 1, true));
  const keys = keymap({
    Enter: key(insertBlockBreak),
    "Shift-Enter": key(insertLineBreak),
    Backspace: backspace,
    "Shift-Backspace": backspace,
    "Mod-Backspace": backspace,
    "Alt-Backspace": backspace,
    Delete: forwardDelete,
    "Mod-Delete": forwardDelete,
    "Alt-Delete": forwardDelete,
    ArrowLeft: passHidden(-1),
    ArrowRight: passHidden(1),
    ArrowUp: leaveWrapper(-1),
    ArrowDown: leaveWrapper(1),
    "Mod-a": ({ tr, doc }, dispatch) => {
      dispatch?.(tr.setSelection(new AllSelection(doc)));
      return true;
    },
    "Mod-z": undo,
    "Mod-y": redo,
    "Mod-Shift-z": redo,
  });
  const input = new Plugin({
    props: {
      handleTextInput,
      handleDOMEvents: { beforeinput: (view, event) => handleBeforeInput(editor, view, event) },
    },
  });
  return [gapCursor(), keys, input];
}
