// The text of a link, as its dialog shows and changes it.
import { elementMarks, schema } from "inkframe/document";
import type { Selection, Transaction } from "prosemirror-state";
import { linkAround } from "./links.js";

export interface LinkText {
  readonly from: number;
  readonly text: string;
}

/** The text of the link at the selection, or of the selection. Null where there is more to it than text. */
export function linkText(selection: Selection): LinkText | null {
  const link = linkAround(selection);
  const { $from, $to, ranges } = selection;
  if ((link && "node" in link) || ranges.length > 1 || !$from.sameParent($to)) return null;
  const { from, to } = link ?? selection;
  const text = $from.doc.textBetween(from, to, "", () => "");
  return text.length === to - from ? { from, text } : null;
}

/** Replaces only the part that differs, so that the rest keeps its formatting. */
export function changeText(tr: Transaction, { from, text }: LinkText, next: string): void {
  const [removed, added] = [[...text], [...next]];
  let start = from;
  while (removed.length && removed[0] === added[0]) {
    start += (removed.shift() as string).length;
    added.shift();
  }
  while (removed.length && removed.at(-1) === added.at(-1)) {
    removed.pop();
    added.pop();
  }
  const neighbour = tr.doc.nodeAt(removed.length || start === from ? start : start - 1);
  const content = added.length ? schema.text(added.join(""), elementMarks(neighbour?.marks ?? [])) : [];
  tr.replaceWith(start, start + removed.join("").length, content);
}
