import {
  InkframeError,
  invalidArgument,
  type ParseOptions,
  parseHTML,
  parseSlice,
  serializeHTML,
} from "inkframe/document";
import type { Node, Slice } from "prosemirror-model";
import type { Emitter } from "./events.js";
import { type Filters, filterIn, filterOut } from "./filters.js";

/** The way between the host's HTML and the document. A filter that fails is reported, and then fails the call. */
export class Pipeline {
  readonly parseOptions: ParseOptions;

  constructor(
    private readonly filters: Filters,
    { maxSize, maxDepth, linkSchemes }: ParseOptions,
    private readonly events: Emitter,
  ) {
    this.parseOptions = { maxSize, maxDepth, linkSchemes, onRemovals: (removals) => events.emit("sanitize", removals) };
  }

  readDocument(html: string | null | undefined): Node {
    return this.read(html ?? "", parseHTML);
  }

  readSlice(html: string, preformatted: boolean): Slice {
    return this.read(html, (source, options) => parseSlice(source, options, preformatted));
  }

  write(doc: Node): string {
    return this.reporting(() => filterOut(this.filters, serializeHTML(doc)));
  }

  /** Whether `doc` has this value. A broken outgoing filter is no reason to refuse a new one, so it only means no. */
  hasValue(doc: Node, html: string): boolean {
    try {
      return filterOut(this.filters, serializeHTML(doc)) === html;
    } catch {
      return false;
    }
  }

  private read<Result>(html: string, parse: (html: string, options: ParseOptions) => Result): Result {
    if (typeof html !== "string") throw invalidArgument("value", "a string of HTML", html);
    return this.reporting(() => filterIn(this.filters, html, this.parseOptions, parse));
  }

  private reporting<Result>(run: () => Result): Result {
    try {
      return run();
    } catch (error) {
      if (error instanceof InkframeError && error.code === "filter-failed") this.events.emit("error", error);
      throw error;
    }
  }
}
