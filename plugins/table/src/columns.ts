// Column groups are unseen markup in the table's `source.lead`. These read them as a list with one entry a column,
// and write such a list back into the elements that it came from.
import { type Attributes, getAttribute, type Markup, type MarkupElement, withAttribute } from "inkframe/document";

export interface Column {
  /** The `col`, or the `colgroup` without any, that describes it. */
  readonly origin?: MarkupElement;
  attributes: Attributes;
}

const hasTag = (item: Markup, tag: string): item is MarkupElement => (item as MarkupElement).tag === tag;
const isCol = (item: Markup): item is MarkupElement => hasTag(item, "col");
export const isGroup = (item: Markup): item is MarkupElement => hasTag(item, "colgroup");

/** The white space at the end of some unseen markup, for a new neighbour to repeat. */
export const indentation = (items: readonly Markup[] = []): Markup[] =>
  items.slice(-1).filter((item) => typeof item === "string");

const spanOf = ({ attributes }: MarkupElement): number =>
  Math.min(Math.max(Number.parseInt(getAttribute(attributes, "span") ?? "", 10) || 1, 1), 1000);

export const readColumns = (lead: readonly Markup[] = []): Column[] =>
  lead
    .filter(isGroup)
    .flatMap((group) => (group.children.some(isCol) ? group.children.filter(isCol) : group))
    .flatMap((origin) => Array.from({ length: spanOf(origin) }, () => ({ origin, attributes: origin.attributes })));

function createCol({ attributes }: Column, index: number): MarkupElement {
  const single = withAttribute(attributes, "span", null);
  return { tag: "col", attributes: index ? withAttribute(single, "id", null) : single, children: [] };
}

/** A `col` or `colgroup` with a span stays one element for as long as its columns are alike. */
function rewrite(origin: MarkupElement, columns: readonly Column[], gap: readonly Markup[]): Markup[] {
  const own = columns.filter((column) => column.origin === origin);
  const [first] = own;
  if (!first) return [];
  const span = spanOf(origin);
  const alike = own.every(({ attributes }) => String(attributes) === String(first.attributes));
  if (alike && own.length === span) return [{ ...origin, attributes: first.attributes }];
  if (alike && (span > 1 || !isCol(origin)))
    return [{ ...origin, attributes: withAttribute(first.attributes, "span", `${own.length}`) }];
  if (origin.tag === "col") return own.flatMap((column, index) => [...(index ? gap : []), createCol(column, index)]);
  const children = own.map((column) => createCol(column, 1));
  return [{ ...origin, attributes: withAttribute(origin.attributes, "span", null), children }];
}

export function writeColumns(lead: readonly Markup[], columns: readonly Column[]): Markup[] {
  const written = lead.flatMap((item) => {
    if (!isGroup(item)) return [item];
    if (!item.children.some(isCol)) return rewrite(item, columns, []);
    const children: Markup[] = [];
    for (const child of item.children) {
      const gap = indentation(children);
      const next = isCol(child) ? rewrite(child, columns, gap) : [child];
      if (!next.length) children.length -= gap.length;
      children.push(...next);
    }
    return children.some(isCol) ? [{ ...item, children }] : children;
  });
  const added = columns.filter(({ origin }) => !origin).map(createCol);
  return added.length ? [...written, { tag: "colgroup", attributes: [], children: added }] : written;
}
