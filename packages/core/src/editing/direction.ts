import { elementOf, getAttribute, getStyle } from "inkframe/document";
import type { Node } from "prosemirror-model";
import type { EditorView } from "prosemirror-view";
import { closest } from "./selection.js";

/** How the frame shows the block at `pos` of the view's document, site's style sheets included. */
export function shownStyle(view: EditorView | undefined, pos: number): CSSStyleDeclaration | undefined {
  const element = view?.nodeDOM(pos) as Element | null | undefined;
  return element?.nodeType === 1 ? element.ownerDocument.defaultView?.getComputedStyle(element) : undefined;
}

function ownDirection(node: Node): string | null {
  const { attributes } = elementOf(node);
  return (getStyle(attributes, "direction") ?? getAttribute(attributes, "dir"))?.toLowerCase() ?? null;
}

/** Whether the text block at `pos` runs from right to left. With no view, only its markup can say. */
export function isRightToLeft(doc: Node, pos: number, view?: EditorView): boolean {
  const holder = closest(doc.resolve(pos + 1), (node) => ownDirection(node) !== null);
  return (shownStyle(view, pos)?.direction || (holder && ownDirection(holder.node))) === "rtl";
}
