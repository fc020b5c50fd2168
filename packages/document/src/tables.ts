import type { Node } from "prosemirror-model";
import { getAttribute, withAttribute } from "./attributes.js";
import type { Attributes, ElementData } from "./markup.js";

const SPAN_LIMITS = { colspan: 1000, rowspan: 65534 } as const;

/** The span that a browser reads from a cell's attributes. */
export function readSpan(attributes: Attributes, name: keyof typeof SPAN_LIMITS): number {
  return Math.min(Math.max(Number.parseInt(getAttribute(attributes, name) ?? "", 10) || 1, 1), SPAN_LIMITS[name]);
}

/** A cell's element. prosemirror-tables edits the node's type and spans, so those win over the stored attributes. */
export function cellElement(cell: Node): ElementData {
  let attributes: Attributes = cell.attrs.attributes;
  for (const name of ["colspan", "rowspan"] as const) {
    const span: number = cell.attrs[name];
    if (span !== readSpan(attributes, name))
      attributes = withAttribute(attributes, name, span > 1 ? String(span) : null);
  }
  return { tag: cell.type.spec.tableRole === "header_cell" ? "th" : "td", attributes };
}

/** The table inside a captioned table, or the table itself. */
export const gridOf = (node: Node): Node =>
  node.children.find((child) => child.type.spec.tableRole === "table") ?? node;
