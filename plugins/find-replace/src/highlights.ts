// Matches are painted with the browser's highlights, which change no DOM, and only where they can be seen.
import type { RichText } from "inkframe/core";
import type { EditorView } from "prosemirror-view";
import type { Range, Search } from "./search.js";

/** Enough for a screen full of one letter. Up to this many, all are painted, and scrolling has nothing to catch up on. */
const FEW = 200;
const MOST = 2000;

export const highlightStyle = `
::highlight(inkframe-match) { background-color: #ffe98a; color: #1c2330 }
::highlight(inkframe-current-match) { background-color: #ff9f43; color: #1c2330 }`;

/** The positions that show in both the frame and the page's viewport, and a margin around them. */
function visibleRange(view: EditorView, iframe: HTMLIFrameElement): Range {
  const frame = iframe.getBoundingClientRect();
  const top = Math.max(0, -frame.top) - 200;
  const bottom = Math.min(frame.height, (iframe.ownerDocument.defaultView?.innerHeight ?? 0) - frame.top) + 200;
  const { size } = view.state.doc.content;
  const firstBelow = (y: number): number => {
    let [low, high] = [0, size];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (view.coordsAtPos(middle).bottom < y) low = middle + 1;
      else high = middle;
    }
    return low;
  };
  // Positions do not run downward within a table row or beside a float, which the extra characters allow for.
  return { from: Math.max(0, firstBelow(top) - 2000), to: Math.min(size, firstBelow(bottom) + 2000) };
}

export function domRange(view: EditorView, { from, to }: Range): globalThis.Range {
  const range = view.dom.ownerDocument.createRange();
  const [start, end] = [view.domAtPos(from, 1), view.domAtPos(to, -1)];
  range.setStart(start.node, start.offset);
  range.setEnd(end.node, end.offset);
  return range;
}

/** Paints the matches of `search`, or with null, none. */
export function paintMatches({ view, iframe, window: frameWindow }: RichText, search: Search | null): void {
  const { CSS, Highlight } = (frameWindow ?? {}) as Partial<typeof globalThis>;
  if (!view || !CSS?.highlights || !Highlight) return;
  const { doc, selection } = view.state;
  const [others, current] = [new Highlight(), new Highlight()];
  if (search) {
    const { from, to } = search.count(doc) > FEW ? visibleRange(view, iframe) : { from: 0, to: doc.content.size };
    for (const match of search.between(doc, from, to).slice(0, MOST)) {
      (match.from === selection.from && match.to === selection.to ? current : others).add(domRange(view, match));
    }
  }
  // The browser would draw its own dimmed selection on top. ProseMirror puts that back along with the focus.
  if (current.size && !view.hasFocus()) frameWindow?.getSelection()?.removeAllRanges();
  // Forced colours paint all highlights alike, and the current match has to stand out.
  if (current.size && frameWindow?.matchMedia("(forced-colors: active)").matches) others.clear();
  CSS.highlights.set("inkframe-match", others).set("inkframe-current-match", current);
}
