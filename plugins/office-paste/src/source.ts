import type { Styles } from "./styles.js";

/** A program that HTML is pasted from. */
export interface Source {
  /** A selector for what only this program writes. */
  readonly marker: string;
  /** Turns the program's own conventions into ordinary HTML, for the shared steps. */
  prepare?(root: HTMLElement, styles: Styles): void;
}
