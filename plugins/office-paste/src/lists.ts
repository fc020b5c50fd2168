import { all, attribute, create, isBlank, moveChildren, setAttributes, unwrap } from "./dom.js";
import { indentOf, type Styles } from "./styles.js";

/** A block that its source shows as a list item, without nesting it. */
export interface FlatItem {
  /** Names the list in the source. Levels compare only within one; between lists, indents do. */
  readonly id: string;
  readonly level: number;
  readonly indent: number;
  /** As in `<ol type>`, with `""` for numbers. Null for a bullet. */
  readonly type: string | null;
  /** Its number, or NaN where that is not known. */
  readonly value: number;
}

interface OpenList {
  readonly list: Element;
  last: FlatItem;
}

/** Indents this close, in pixels, look the same. */
const TOLERANCE = 8;

/** Above zero if `item` is deeper than `other`, below if it is shallower. */
function compareDepth(item: FlatItem, other: FlatItem): number {
  const offset = item.indent - other.indent;
  return (item.id && item.id === other.id) || Math.abs(offset) < TOLERANCE ? item.level - other.level : offset;
}

const follows = (item: FlatItem, last: FlatItem): boolean =>
  item.type === last.type && (Number.isNaN(item.value + last.value) || item.value === last.value + 1);

/** Builds nested lists of the items. A paragraph that is indented like an item above it belongs to that item. */
export function nestItems(items: ReadonlyMap<Element, FlatItem>, styles: Styles): void {
  for (const parent of new Set([...items.keys()].map((block) => block.parentElement as Element))) {
    const open: OpenList[] = [];
    let blanks: Element[] = [];
    const lastItem = (): Element | null | undefined => open.at(-1)?.list.lastElementChild;

    for (const block of [...parent.children]) {
      const item = items.get(block);
      if (!item && isBlank(block) && !block.querySelector("td,[style*=page-break]")) {
        blanks.push(block);
        continue;
      }
      if (item) {
        let closed: OpenList | undefined;
        while (open.length && compareDepth(item, (open.at(-1) as OpenList).last) <= 0) closed = open.pop();
        if (closed && follows(item, closed.last) && (!blanks.length || item.id === closed.last.id)) {
          for (const blank of blanks) closed.list.lastElementChild?.append(blank);
        } else {
          const start = item.value >= 0 ? String(item.value) : "";
          closed = { list: create(block, item.type === null ? "ul" : "ol", { type: item.type, start }), last: item };
          if (open.length) lastItem()?.append(closed.list);
          else block.before(closed.list);
        }
        open.push({ list: closed.list, last: item });
        closed.list.append(create(block, "li"));
      } else {
        const indent = indentOf(styles.of(block));
        open.length = open.findLastIndex(({ last }) => indent > 0 && Math.abs(last.indent - indent) < TOLERANCE) + 1;
      }
      lastItem()?.append(block);
      blanks = [];
    }
  }
}

/** Many programs put a sublist beside its item, or in an item of its own. HTML wants it inside. */
export function mendLists(root: Element): void {
  for (const list of all(root, "ul,ol").reverse()) {
    for (const child of [...list.children]) {
      const isSublist = child.matches("ul,ol");
      const holdsOnlySublist =
        child.firstChild === child.firstElementChild && child.firstElementChild?.matches("ul,ol");
      if (!isSublist && !holdsOnlySublist) continue;
      const previous = child.previousElementSibling;
      if (previous && isSublist) previous.append(child);
      else if (previous) moveChildren(child, previous);
      // With no item above, the copy began in a sublist, which moves up.
      else if (isSublist) list.before(child);
      else while (child.firstChild) list.before(child.firstChild);
      if (!isSublist) unwrap(child);
    }
    const first = list.firstElementChild;
    if (!first) list.remove();
    // The list's own direction decides which side has room for the markers.
    else setAttributes(list, { dir: attribute(first, "dir") });
  }
}
