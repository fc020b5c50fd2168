// Column widths go in `col` elements, which are made on first need, and in any cells that state a width of their own.
import type { Attributes } from "inkframe/document";
import type { EditorView } from "prosemirror-view";
import { cellsIn, changeAttributes, dropWidth, type Grid, isSingleColumn } from "./grid.js";
import { getLook, percentOf, WIDTH, withLook, withWidth } from "./looks.js";

/** The narrowest that a column can be made, in pixels. */
export const NARROWEST = 24;

export const sum = (numbers: readonly number[]): number => numbers.reduce((total, each) => total + each, 0);

/** The width of each column as the frame shows it, in pixels. */
export function measureColumns(view: EditorView, { rows, width }: Grid): number[] {
  return Array.from({ length: width }, (_, column) => {
    const cells = rows.flatMap(({ slots }) => slots[column] ?? []);
    const cell = cells.find(isSingleColumn) ?? cells[0];
    const shown = cell && (view.nodeDOM(cell.pos) as Element).getBoundingClientRect().width / (cell.right - cell.left);
    return shown || NARROWEST;
  });
}

/** Gives the columns new widths in pixels. A table that is laid out in per cent stays so. */
export function setColumnWidths(grid: Grid, shown: readonly number[], widths: readonly number[]): void {
  const total = sum(widths);
  const relative = [grid, ...grid.columns].some(({ attributes }) => percentOf(attributes));
  const resize = (attributes: Attributes, left: number, right: number): Attributes => {
    const scale = relative ? 100 / total : 1;
    const amount = sum(widths.slice(left, right)) * scale;
    const old = relative ? percentOf(attributes) : Number(getLook(attributes, WIDTH).replace("px", ""));
    // Less than a pixel is an error of measurement, not an edit.
    return Math.abs(old - amount) < scale ? attributes : withWidth(attributes, amount, relative ? "%" : "px");
  };
  widths.forEach((_width, index) => {
    const column = grid.columns[index] ?? { attributes: [] };
    grid.columns[index] = { ...column, attributes: resize(column.attributes, index, index + 1) };
  });
  for (const cell of cellsIn(grid)) {
    if (getLook(cell.node.attrs.attributes, WIDTH))
      changeAttributes(cell, (attributes) => resize(attributes, cell.left, cell.right));
  }
  const [, amount, unit] = /^([\d.]+)(.*)/.exec(getLook(grid.attributes, WIDTH)) ?? [];
  if (!amount || Math.abs(total - sum(shown)) < 1) return;
  const scaled = (Number(amount) * total) / sum(shown);
  grid.attributes = withWidth(grid.attributes, unit === "%" ? Math.min(scaled, 100) : scaled, unit || "px");
}

/** Sets one column to a width in pixels or per cent, or with `""`, leaves its width to the browser. */
export function setColumnWidth(view: EditorView, grid: Grid, index: number, width: string): void {
  if (!width) {
    const column = grid.columns[index];
    if (column) column.attributes = withLook(column.attributes, WIDTH, "");
    for (const cell of cellsIn(grid)) if (cell.left === index && isSingleColumn(cell)) dropWidth(cell);
    return;
  }
  const shown = measureColumns(view, grid);
  const total = sum(shown);
  const others = total - (shown[index] as number);
  const relative = width.endsWith("%");
  // The other columns give way, unless the table is free to grow.
  const shares = others > 0 && (relative || getLook(grid.attributes, WIDTH) !== "");
  const wanted = Number.parseFloat(width) * (relative ? total / 100 : 1);
  const own = Math.max(NARROWEST, shares ? Math.min(wanted, total - NARROWEST * (shown.length - 1)) : wanted);
  const scale = shares ? (total - own) / others : 1;
  setColumnWidths(
    grid,
    shown,
    shown.map((each, column) => (column === index ? own : each * scale)),
  );
}
