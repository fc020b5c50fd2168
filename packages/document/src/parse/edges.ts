// Finds what a reader does not see at the two ends of a run of inline content.
import { isHidden, isWrapper } from "../elements.js";
import { isElement, isWhiteSpace, type Markup, type MarkupElement } from "../markup.js";

/** A wrapper whose own unseen end has been taken off. */
export interface PeeledElement extends MarkupElement {
  readonly tail?: readonly Markup[];
}

export interface Peeled {
  readonly rest: Markup[];
  readonly edge: Markup[];
}

/** Splits off the white space and hidden markup at the start. */
export function peelStart(items: readonly Markup[], preformatted: boolean): Peeled {
  const count = items.findIndex((item) => !isUnseen(item, preformatted));
  if (count < 0) return { edge: [...items], rest: [] };
  const [edge, rest] = [items.slice(0, count), items.slice(count)];
  const [first] = rest;
  const spaces = typeof first === "string" && !preformatted ? first.search(/[^ \t\n\r\f]/) : 0;
  if (typeof first === "string" && spaces > 0) {
    edge.push(first.slice(0, spaces));
    rest[0] = first.slice(spaces);
  }
  return { edge, rest };
}

/** Splits off the white space and hidden markup at the end. Inside a wrapper, hidden markup stays where it is. */
export function peelEnd(items: readonly Markup[], preformatted: boolean, inWrapper = false): Peeled {
  const count =
    items.findLastIndex((item) => !isUnseen(item, preformatted) || (inWrapper && typeof item !== "string")) + 1;
  const [rest, edge] = [items.slice(0, count), items.slice(count)];
  const last = rest.at(-1);
  if (typeof last === "string" && !preformatted) {
    let end = last.length;
    while (isWhiteSpace(last.charAt(end - 1))) end--;
    if (end < last.length) edge.unshift(last.slice(end));
    rest[count - 1] = last.slice(0, end);
  }
  return { rest, edge };
}

/** Like `peelEnd`, and also takes the final line break, however deep in wrappers it is. */
export function peelTail(
  items: readonly Markup[],
  preformatted: boolean,
  inWrapper = false,
): Peeled & { broke: boolean } {
  const { rest, edge } = peelEnd(items, preformatted, inWrapper);
  const last = rest.at(-1);
  if (typeof last === "string" && preformatted && last.endsWith("\n")) {
    rest.splice(-1, 1, ...(last === "\n" ? [] : [last.slice(0, -1)]));
    return { rest, edge: ["\n", ...edge], broke: true };
  }
  if (!isElement(last)) return { rest, edge, broke: false };
  if (last.tag === "br") return { rest: rest.slice(0, -1), edge: [last, ...edge], broke: true };
  if (!isWrapper(last)) return { rest, edge, broke: false };

  const inner = peelTail(last.children, preformatted, true);
  if (!inner.rest.every((item) => !preformatted && isWhiteSpace(item))) {
    const peeled: PeeledElement = { ...last, children: inner.rest, tail: inner.edge };
    rest[rest.length - 1] = peeled;
  } else if (inner.broke) {
    edge.unshift(rest.pop() as Markup);
  }
  return { rest, edge, broke: inner.broke };
}

function isUnseen(item: Markup, preformatted: boolean): boolean {
  if (typeof item === "string") return !preformatted && isWhiteSpace(item);
  // A wrapper around white space shows it, unless the place collapses it.
  return isHidden(item) && !(preformatted && isElement(item) && isWrapper(item) && item.children.length > 0);
}
