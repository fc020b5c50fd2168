import type { Transaction } from "prosemirror-state";
import { StepMap } from "prosemirror-transform";
import { settle, writeGrid } from "./build.js";
import { caretIn, GridSelection, selectCells } from "./cell-selection.js";
import { type Cell, cellsIn, type GridRange, readRange } from "./grid.js";
import { cornersOf } from "./locate.js";
import { deleteTable, gatherColumns } from "./table.js";

/** It may return the cell to put the caret in, or the corners of those to select. */
// biome-ignore lint/suspicious/noConfusingVoidType: most edits return nothing, and some of them return a call
export type GridEdit = (range: GridRange) => readonly [Cell, Cell?] | void;

/**
 * Changes the grid of the selection's table, and keeps the selection with its cells. Only an edit that `reshapes` may
 * move slots, and only then are faulty spans corrected. A table that is left with no cells is deleted.
 */
export function editGrid(tr: Transaction, edit: GridEdit, reshapes = true): void {
  const [$cell] = cornersOf(tr.selection);
  if (reshapes) gatherColumns(tr, tr.doc.resolve($cell.before(-1)));
  const { selection } = tr;
  const range = readRange(...cornersOf(selection));
  const { grid, anchor, head, area } = range;
  const oldPos = head.pos;
  const chosen = edit(range);
  if (reshapes) settle(grid);
  const cells = cellsIn(grid);
  const last = cells.at(-1);
  if (!last) {
    deleteTable(tr, grid.pos);
    return;
  }
  writeGrid(tr, grid);
  const { doc } = tr;
  if (chosen) {
    tr.setSelection(chosen[1] ? selectCells(doc, chosen[0].pos, chosen[1].pos) : caretIn(doc, chosen[0].pos));
  } else if (!cells.includes(anchor) || !cells.includes(head)) {
    const slots = (grid.rows[area.top] ?? grid.rows.at(-1))?.slots;
    tr.setSelection(caretIn(doc, (slots?.[area.left] ?? slots?.at(-1) ?? last).pos));
  } else if (selection instanceof GridSelection) {
    tr.setSelection(selectCells(doc, anchor.pos, head.pos));
  } else if (selection.from > oldPos && selection.to < oldPos + head.node.nodeSize) {
    tr.setSelection(selection.map(doc, StepMap.offset(head.pos - oldPos)));
  }
}
