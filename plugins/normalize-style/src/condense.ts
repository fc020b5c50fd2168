import { type Declarations, declarationsOf, rewrite } from "./styled.js";

/** What an inner span must not set, because the outer one's line, background or height is drawn without it. */
const DEPENDS_ON: Readonly<Record<string, readonly string[]>> = {
  "text-decoration": ["color", "background-color", "font-size", "font-family"],
  "background-color": ["font-size", "font-family"],
  "font-size": ["font-family"],
  "font-family": ["font-size"],
};

const spanStyle = (node: Node | null): Declarations | null =>
  node?.nodeName === "SPAN" ? declarationsOf(node as Element) : null;

/** One style that does the work of two nested ones, or null if there is none. */
function merged(outer: Declarations, inner: Declarations): Declarations | null {
  if ([...outer.keys()].some((property) => DEPENDS_ON[property]?.some((other) => inner.has(other)))) return null;
  const all = new Map(outer);
  for (const [property, value] of inner) {
    const before = outer.get(property);
    if (before !== undefined && property === "text-decoration")
      all.set(property, [...new Set(`${before} ${value}`.toLowerCase().split(" "))].join(" "));
    // A second size or weight may be relative to the first, and a second background may let it through.
    else if (before === undefined || /^(color|font-style)$/.test(property)) all.set(property, value);
    else return null;
  }
  return all;
}

/** Unwraps a span that does nothing, or joins it with its only child or an equal neighbour. Says whether it did. */
export function condense(element: Element): boolean {
  const own = spanStyle(element);
  if (!own) return false;
  if (!own.size) {
    rewrite(element, [], own);
    return true;
  }
  const child = element.firstChild === element.lastChild ? element.firstChild : null;
  const inner = spanStyle(child);
  const both = inner && merged(own, inner);
  if (both) {
    rewrite(child as Element, [], both);
    rewrite(element, ["span"], both);
    return true;
  }
  const previous = element.previousSibling;
  const theirs = spanStyle(previous);
  if (theirs?.size !== own.size || [...own].some(([property, value]) => theirs.get(property) !== value)) return false;
  while (element.firstChild) previous?.appendChild(element.firstChild);
  element.remove();
  return true;
}
