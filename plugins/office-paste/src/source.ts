import type { FlatItems } from "./lists.js";
import type { Styles } from "./styles.js";

/** A program that HTML is pasted from. */
export interface Source {
  /** A selector for what only this program writes. */
  readonly marker: string;
  /** Turns the program's own conventions into ordinary HTML, for the shared steps. Paragraphs that are list items go in `items`. */
  prepare?(root: HTMLElement, styles: Styles, items: FlatItems): void;
}
