// On a formatted empty line, as in `a<br><b><br></b>c`, ProseMirror puts the DOM's caret before the `b`. From there,
// Firefox's Down arrow only steps into the `b`, which is the same position, so the caret could never leave the line.
import { schema } from "inkframe/document";
import { Plugin } from "prosemirror-state";
import type { EditorView } from "prosemirror-view";

/**
 * Moves the DOM's caret next to the line's `br` before the browser acts on the key. A DOM listener would be too early:
 * ProseMirror reads the selection after those, and puts the caret back.
 */
function handleKeyDown(view: EditorView, { key }: KeyboardEvent): void {
  const { $head, empty } = view.state.selection;
  const next = $head.nodeAfter;
  if (key !== "ArrowDown" || !empty || view.composing || next?.type !== schema.nodes.lineBreak) return;
  const lineBreak = next.marks.length ? view.nodeDOM($head.pos) : null;
  const parent = lineBreak?.parentNode;
  if (!parent || ($head.nodeBefore && $head.nodeBefore.type !== next.type)) return;
  view.dom.ownerDocument.getSelection()?.collapse(parent, [...parent.childNodes].indexOf(lineBreak as ChildNode));
}

/** Lets the Down arrow leave a formatted empty line. */
export const emptyLinePlugin = (): Plugin => new Plugin({ props: { handleKeyDown } });
