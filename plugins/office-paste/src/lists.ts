// Every source's lists are first laid flat, as items that know their depth, and then nested in one way.
import { listTypeOf } from "./block-format.js";
import { all, attribute, create, isBlank, isElement } from "./dom.js";
import { indentOf, type Styles } from "./styles.js";

export interface FlatItem {
  /** Names the list in the source. Levels compare within one list. Between two, indents do if both are known. */
  readonly id: string;
  readonly level: number;
  readonly indent: number;
  /** As in `<ol type>`, with `""` for numbers. Null for a bullet. */
  readonly type: string | null;
  /** Its number, or NaN. */
  readonly value: number;
}

/** The paragraphs and `li` elements that are list items. */
export type FlatItems = Map<Element, FlatItem>;

interface OpenList {
  readonly list: Element;
  readonly last: FlatItem;
}

/** Indents this close, in pixels, look the same. */
const TOLERANCE = 8;
const DEEPEST = 32;

const isList = (node: Node | null): node is HTMLElement => /^[OU]L$/.test(node?.nodeName ?? "");

/** The list and the level that Word, on the desktop or online, gives a block. */
export function placeOf(block: Element): { id: string; level: number } {
  const [, id = attribute(block, "data-listid"), level = attribute(block, "data-aria-level")] =
    /mso-list:\s*(l\d+)\s+level(\d)/.exec(attribute(block, "style")) ?? [];
  return { id, level: Number(level) };
}

/** Replaces the outermost lists that match with their items. That mends a sublist that is beside its item, or alone in one. */
export function flattenLists(root: Element, condition: string, styles: Styles, items: FlatItems): void {
  function flatten(list: Element, depth: number, outermost: Element): void {
    const type = list.localName === "ol" ? listTypeOf(list, styles) : null;
    let value = type === null ? Number.NaN : Number(attribute(list, "start") || 1);
    for (const child of [...list.childNodes]) {
      if (isList(child)) {
        flatten(child, depth + 1, outermost);
        continue;
      }
      outermost.before(child);
      if (!isElement(child) || child.localName !== "li") continue;
      const sublists: Element[] = [];
      // Only those at the end: text after a sublist has to stay after it.
      for (const node of [...child.childNodes].reverse()) {
        if (isList(node)) sublists.push(child.removeChild(node));
        else if (node.textContent?.trim() || isElement(node)) break;
      }
      if (sublists.length && isBlank(child)) child.remove();
      else {
        const { id, level } = placeOf(child);
        value = Number(attribute(child, "value")) || value;
        items.set(child, { id, level: level || depth, indent: Number.NaN, type, value: value++ });
        if (list.hasAttribute("dir")) child.dir ||= attribute(list, "dir");
      }
      for (const sublist of sublists.reverse()) flatten(sublist, depth + 1, outermost);
    }
  }
  for (const list of all(root, `:is(ul,ol):not(ul *,ol *,[reversed])${condition}`)) {
    flatten(list, 1, list);
    list.remove();
  }
}

function isDeeper(item: FlatItem, other: FlatItem): boolean {
  const offset = item.indent - other.indent;
  return (!item.id || item.id !== other.id) && Math.abs(offset) > TOLERANCE ? offset > 0 : item.level > other.level;
}

const follows = (item: FlatItem, last: FlatItem): boolean =>
  item.type === last.type && (Number.isNaN(item.value + last.value) || item.value === last.value + 1);

function startList(block: Element, item: FlatItem, styles: Styles, previous: OpenList | undefined): Element {
  // Word counts a level that was skipped: "i, ii, b". Side by side, those would read as one broken sequence, so the
  // deeper list goes in the unseen first item.
  const skipped = item.value === 2 && previous && previous.last.type !== null && previous.last.level > item.level;
  const start = item.value >= 0 && !skipped ? String(item.value) : "";
  // The list's own direction decides which side has room for the markers.
  const list = create(block, item.type === null ? "ul" : "ol", {
    type: item.type,
    start,
    dir: styles.of(block).direction,
  });
  if (skipped) list.appendChild(create(block, "li", { style: "list-style-type:none" })).append(previous.list);
  return list;
}

/** Builds nested lists. A paragraph that is indented like an item above it belongs to that item. */
export function nestItems(items: FlatItems, styles: Styles): void {
  for (const parent of new Set([...items.keys()].map((block) => block.parentElement))) {
    const open: OpenList[] = [];
    let blanks: Element[] = [];
    const lastItem = (): Element | null | undefined => open.at(-1)?.list.lastElementChild;

    for (const block of [...(parent?.childNodes ?? [])]) {
      if (!isElement(block)) {
        if (block.nodeType === 3 && block.nodeValue?.trim()) open.length = 0;
        continue;
      }
      const item = items.get(block);
      if (item) {
        let closed: OpenList | undefined;
        while (open.length && (open.length === DEEPEST || !isDeeper(item, open.at(-1)?.last as FlatItem)))
          closed = open.pop();
        // Blank lines end a list, unless the source says that it goes on.
        const goesOn =
          closed && follows(item, closed.last) && (!blanks.length || (item.id && item.id === closed.last.id));
        let list = closed?.list as Element;
        if (goesOn) for (const blank of blanks) list.lastElementChild?.append(blank);
        else {
          list = startList(block, item, styles, open.length ? closed : undefined);
          if (open.length) lastItem()?.append(list);
          else block.before(list);
        }
        open.push({ list, last: item });
        // Even an `li` goes in a new one, or its formatting would pass to the sublists that it is about to get.
        list.appendChild(create(block, "li")).append(block);
      } else if (block.localName === "p" && isBlank(block)) {
        blanks.push(block);
        continue;
      } else {
        const indent = indentOf(styles.of(block));
        const mayBelong = indent > 0 || block.matches("[class*=ListParagraph]");
        open.length = open.findLastIndex(({ last }) => mayBelong && Math.abs(last.indent - indent) < TOLERANCE) + 1;
        lastItem()?.append(block);
      }
      blanks = [];
    }
  }
}
