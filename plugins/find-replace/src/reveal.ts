import type { RichText } from "inkframe/core";
import { uncover } from "inkframe/plugins/always-show-toolbar";
import { chromeOf, h } from "inkframe/ui";
import { domRange } from "./highlights.js";

/** How far to scroll so that a span shows: not at all if it does, and otherwise to the middle. */
const distance = (start: number, end: number, min: number, max: number): number =>
  start >= min && end <= max ? 0 : start - (min + max - Math.min(end - start, max - min)) / 2;

/** Scrolls the content and the page to the selection. ProseMirror does so only with the focus, which the bar has. */
export function revealSelection(editor: RichText): void {
  const { view } = editor;
  if (!view || view.state.selection.empty) return;
  const range = domRange(view, view.state.selection);
  const root = view.dom.ownerDocument.documentElement;
  for (let box = range.startContainer.parentElement; box; box = box.parentElement) {
    const match = range.getBoundingClientRect();
    const { left, top } = box === root ? { left: 0, top: 0 } : box.getBoundingClientRect();
    box.scrollBy({
      left: distance(match.left, match.right, left, left + box.clientWidth),
      top: distance(match.top, match.bottom, top, top + box.clientHeight),
      behavior: "instant",
    });
  }
  // A stand-in on the page's side of the frame lets the browser scroll whatever is around the editor.
  const { left, top, height } = range.getBoundingClientRect();
  const standIn = chromeOf(editor).body.appendChild(h("div"));
  standIn.style.cssText = `position:absolute;left:${left}px;top:${top}px;width:1px;height:${height + 24}px`;
  standIn.scrollIntoView({ block: "nearest", inline: "nearest", behavior: "instant" });
  standIn.remove();
  uncover(editor, view.state.selection.from);
}
