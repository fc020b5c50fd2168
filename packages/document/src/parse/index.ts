import { Fragment, type Node, Slice } from "prosemirror-model";
import { parseInert } from "../inert.js";
import type { Markup } from "../markup.js";
import type { Policy } from "../safety/policy.js";
import { type Removal, sanitize } from "../safety/sanitize.js";
import { isBlock, readDocument } from "./blocks.js";
import { markupFromDOM } from "./from-dom.js";
import { readPhrase } from "./inline.js";
import { checkLimits, type Limits } from "./limits.js";
import { parseStored } from "./page.js";

export interface ParseOptions extends Limits, Policy {
  /** May change the inert tree before it is sanitised. */
  readonly prepare?: (root: HTMLElement) => void;
  /** Gives a selector for the inline elements that are edited as one piece. */
  readonly atoms?: () => string;
  /** Hears what the sanitiser took out, if it took anything. */
  readonly onRemovals?: (removals: readonly Removal[]) => void;
}

function readMarkup(html: string, options: ParseOptions, stored: boolean): Markup[] {
  checkLimits(html, options);
  const fromHead: Removal[] = [];
  const root = stored ? parseStored(html, fromHead) : parseInert(html);
  options.prepare?.(root);
  const removals = fromHead.concat(sanitize(root, options));
  const markup = markupFromDOM(root, (tag) => removals.push({ kind: "element", tag }), options.atoms?.());
  if (removals.length) options.onRemovals?.(removals);
  return markup;
}

/** Sanitises HTML and makes a document of it. Nothing is tidied. */
export const parseHTML = (html: string, options: ParseOptions = {}): Node =>
  readDocument(readMarkup(html, options, true));

/** Sanitises HTML for insertion: a closed slice of inline nodes if it has no blocks, and of blocks otherwise. */
export function parseSlice(html: string, options: ParseOptions = {}, preformatted = false): Slice {
  const markup = readMarkup(html, options, false);
  const content = markup.some(isBlock) ? readDocument(markup).content : Fragment.from(readPhrase(markup, preformatted));
  return new Slice(content, 0, 0);
}
