import { Fragment, type Node, Slice } from "prosemirror-model";
import { InkframeError } from "../error.js";
import { parseInert } from "../inert.js";
import type { Markup } from "../markup.js";
import type { Policy } from "../safety/policy.js";
import { type Removal, sanitize } from "../safety/sanitize.js";
import { isBlock, readDocument } from "./blocks.js";
import { markupFromDOM } from "./from-dom.js";
import { readPhrase } from "./inline.js";

export interface Limits {
  /** The most characters of HTML that one call takes. Default 20,000,000. */
  readonly maxSize?: number;
  /** The deepest nesting of elements. Default 256. */
  readonly maxDepth?: number;
}

export interface ParseOptions extends Limits, Policy {
  /** May change the inert tree before it is sanitised. */
  readonly prepare?: (root: HTMLElement) => void;
  /** Hears what the sanitiser took out, if it took anything. */
  readonly onRemovals?: (removals: readonly Removal[]) => void;
}

/** Throws `content-too-large` for HTML past the limit. */
export function checkSize(html: string, { maxSize = 20_000_000 }: Limits): void {
  if (html.length <= maxSize) return;
  throw new InkframeError("content-too-large", {
    culprit: `${html.length} characters`,
    problem: `The HTML has ${html.length} characters, and the limit is ${maxSize}.`,
    remedy: "Split the content, or raise the maxSize option.",
  });
}

function readMarkup(html: string, options: ParseOptions): Markup[] {
  checkSize(html, options);
  const root = parseInert(html);
  options.prepare?.(root);
  const removals = sanitize(root, options, options.maxDepth ?? 256);
  const markup = markupFromDOM(root, (tag) => removals.push({ kind: "element", tag }));
  if (removals.length) options.onRemovals?.(removals);
  return markup;
}

/** Sanitises HTML and makes a document of it. Nothing is tidied. */
export const parseHTML = (html: string, options: ParseOptions = {}): Node => readDocument(readMarkup(html, options));

/** Sanitises HTML for insertion: a closed slice of inline nodes if it has no blocks, and of blocks otherwise. */
export function parseSlice(html: string, options: ParseOptions = {}, preformatted = false): Slice {
  const markup = readMarkup(html, options);
  const content = markup.some(isBlock) ? readDocument(markup).content : Fragment.from(readPhrase(markup, preformatted));
  return new Slice(content, 0, 0);
}
