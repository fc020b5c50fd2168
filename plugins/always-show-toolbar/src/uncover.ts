import type { RichText } from "inkframe/core";
import { chromeOf } from "inkframe/ui";

const MARGIN = 8;

const parentOf = (element: Element): Element | undefined =>
  element.assignedSlot ?? element.parentElement ?? (element.getRootNode() as ShadowRoot).host;

/** Scrolls the page, or whichever of its boxes holds the editor, until a pinned toolbar does not cover `pos`. */
export function uncover(editor: RichText, pos: number): void {
  const { view, iframe } = editor;
  const { header } = chromeOf(editor);
  for (let box = parentOf(editor.domNode); view && box; box = parentOf(box)) {
    const covered = header.getBoundingClientRect().bottom - iframe.getBoundingClientRect().top;
    if (covered < 1) return;
    const distance = covered - Math.max(0, view.coordsAtPos(pos).top - MARGIN);
    if (distance < 1) return;
    box.scrollBy({ top: -distance, behavior: "instant" });
  }
}
