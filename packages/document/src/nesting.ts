// A tree can hold nestings that HTML cannot spell: written out and parsed again, `<a><a>` becomes two siblings.
// Such trees come from error recovery, filters and edits. Renaming one element makes them writable.
import { BLOCKS, HEADINGS, tagSet } from "./elements.js";

const CELLS = tagSet("td th caption marquee");
const NOT_IN_ITSELF = tagSet("a button nobr");
const CLOSE_A_SELECT = tagSet("input select textarea");
const TRANSPARENT_TO_ITEMS = tagSet("address div p dialog legend");

/** The index of the nearest ancestor that `matches`, or -1 where one that `stops` the search is nearer. */
function nearest(
  ancestors: readonly string[],
  matches: (tag: string) => boolean,
  stops: (tag: string) => boolean,
): number {
  const index = ancestors.findLastIndex((tag) => matches(tag) || stops(tag));
  return index >= 0 && matches(ancestors[index] as string) ? index : -1;
}

/** The index of the `<p>` among `ancestors` (outermost first) that a start tag would close, or -1. */
export function paragraphClosedBy(tag: string, ancestors: readonly string[]): number {
  if (!BLOCKS.has(tag) || tag === "legend") return -1;
  return nearest(
    ancestors,
    (ancestor) => ancestor === "p",
    (ancestor) => CELLS.has(ancestor) || ancestor === "button",
  );
}

/** The neutral tag that an element must take inside these ancestors, or null where its own is fine. */
export function standInTag(tag: string, ancestors: readonly string[]): "div" | "span" | null {
  if (NOT_IN_ITSELF.has(tag)) {
    const outer = nearest(
      ancestors,
      (ancestor) => ancestor === tag,
      (ancestor) => CELLS.has(ancestor),
    );
    return outer < 0 ? null : "span";
  }
  if (CLOSE_A_SELECT.has(tag)) return ancestors.includes("select") ? "span" : null;
  if (tag === "form") return ancestors.includes(tag) ? "div" : null;
  if (HEADINGS.has(tag)) return HEADINGS.has(ancestors.at(-1) ?? null) ? "div" : null;
  if (tag !== "li" && tag !== "dd" && tag !== "dt") return null;
  const item = nearest(
    ancestors,
    (ancestor) => (tag === "li" ? ancestor === "li" : ancestor === "dd" || ancestor === "dt"),
    (ancestor) =>
      ancestor === "button" || ancestor === "marquee" || (BLOCKS.has(ancestor) && !TRANSPARENT_TO_ITEMS.has(ancestor)),
  );
  return item < 0 ? null : "div";
}
