// Edits to a table as a whole.
import { caretNear, insertContent, removeBlock } from "inkframe/core";
import { type Attributes, mergeSource, schema, sourceOf } from "inkframe/document";
import { Fragment, type Node, type ResolvedPos, Slice } from "prosemirror-model";
import type { Transaction } from "prosemirror-state";
import { ReplaceAroundStep } from "prosemirror-transform";
import { caretIn } from "./cell-selection.js";
import { isGroup, writeColumns } from "./columns.js";
import { blankLine, createCell } from "./grid.js";
import { isCaptioned, tableAt } from "./locate.js";
import { withWidth } from "./looks.js";

/** Replaces the selection with a table of equal columns, and puts the caret in its first cell. */
export function insertTable(tr: Transaction, rows: number, columns: number, attributes: Attributes): void {
  const cells = Array<Node>(columns).fill(createCell().node);
  const body = [schema.marks.section.create()];
  const lead = writeColumns([], Array(columns).fill({ attributes: withWidth([], 100 / columns, "%") }));
  const content = Array.from({ length: rows }, () => schema.nodes.tableRow.create(null, cells, body));
  const table = schema.nodes.table.create({ attributes, source: { lead } }, content);
  insertContent(tr, table);
  // The table is the content of the last step.
  tr.mapping.maps.at(-1)?.forEach((_from, _to, start) => {
    tr.setSelection(caretIn(tr.doc, start));
  });
}

export function deleteTable(tr: Transaction, pos: number): void {
  const steps = tr.steps.length;
  removeBlock(tr, pos);
  tr.setSelection(caretNear(tr.doc.resolve(tr.mapping.slice(steps).map(pos, -1)), 1));
}

/** Column groups that were stored ahead of the caption are in its source. This moves them to the table's own. */
export function gatherColumns(tr: Transaction, $table: ResolvedPos): void {
  const caption = isCaptioned($table.parent) && $table.nodeBefore;
  const source = caption ? sourceOf(caption) : null;
  if (!caption || !source?.before?.some(isGroup)) return;
  const own = sourceOf($table.nodeAfter as Node);
  tr.setNodeAttribute($table.pos - caption.nodeSize, "source", mergeSource(source, { before: [] }));
  tr.setNodeAttribute($table.pos, "source", mergeSource(own, { lead: [...source.before, ...(own?.lead ?? [])] }));
}

export function toggleCaption(tr: Transaction): void {
  const $table = tableAt(tr.selection) as ResolvedPos;
  const { pos, parent } = $table;
  const end = pos + ($table.nodeAfter as Node).nodeSize;
  if (!isCaptioned(parent)) {
    const wrapper = schema.nodes.captionedTable.create(null, schema.nodes.caption.create(null, blankLine()));
    tr.step(new ReplaceAroundStep(pos, end, pos, end, new Slice(Fragment.from(wrapper), 0, 0), wrapper.nodeSize - 1));
    tr.setSelection(caretIn(tr.doc, pos));
    return;
  }
  const { head } = tr.selection;
  const start = $table.before();
  gatherColumns(tr, $table);
  tr.step(new ReplaceAroundStep(start, $table.after(), pos, end, Slice.empty, 0));
  const [outer, own] = [sourceOf(parent), sourceOf(tr.doc.nodeAt(start) as Node)];
  const before = [...(outer?.before ?? []), ...(own?.before ?? [])];
  const after = [...(own?.after ?? []), ...(outer?.after ?? [])];
  tr.setNodeAttribute(start, "source", mergeSource(own, { before, after }));
  if (head <= pos || head >= end) tr.setSelection(caretIn(tr.doc, start));
}
