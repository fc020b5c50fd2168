// Colours are read from the frame, so the site's style sheets count.
import { isHiddenAt, setInlineStyle } from "inkframe/core";
import { formatDecimal } from "inkframe/locale";
import { TextSelection } from "prosemirror-state";
import type { EditorView } from "prosemirror-view";
import { blend, type Color, contrast, parseColor, readableColor, WHITE } from "./color.js";
import { editing, type Problem, type Translator } from "./problem.js";

/** Leaves, and the spans that colour code, do not show the content's own colours. */
const NOT_CONTENT = "[contenteditable=false],[data-inkframe-token]";

interface Shortfall {
  readonly text: Color;
  readonly background: Color;
  readonly needed: number;
}

/** Measures the elements of one frame, each once. */
class Meter {
  private readonly backgrounds = new Map<Element, Color | null>();
  private readonly shortfalls = new Map<Element, Shortfall | null>();

  constructor(private readonly window: Window) {}

  /** Null if the text of the element has enough contrast, or if that cannot be known. */
  shortfall(element: Element): Shortfall | null {
    if (!this.shortfalls.has(element)) this.shortfalls.set(element, this.measure(element));
    return this.shortfalls.get(element) ?? null;
  }

  private measure(element: Element): Shortfall | null {
    const background = this.background(element);
    if (!background || element.closest(NOT_CONTENT)) return null;
    const { color, fontSize, fontWeight, visibility } = this.window.getComputedStyle(element);
    const text = blend(parseColor(color), background);
    // Large text is 18 points, or 14 in bold.
    const isLarge = Number.parseFloat(fontSize) >= (Number(fontWeight) >= 700 ? 18.66 : 24);
    const needed = isLarge ? 3 : 4.5;
    const fails = contrast(text, background) < needed && visibility === "visible";
    return fails ? { text, background, needed } : null;
  }

  /** Null over an image or a gradient. */
  private background(element: Element | null): Color | null {
    if (!element) return WHITE;
    if (!this.backgrounds.has(element)) {
      const { backgroundColor, backgroundImage } = this.window.getComputedStyle(element);
      const own = parseColor(backgroundColor);
      const behind = own[3] === 1 ? own : this.background(element.parentElement);
      this.backgrounds.set(element, backgroundImage === "none" && behind ? blend(own, behind) : null);
    }
    return this.backgrounds.get(element) ?? null;
  }
}

type Run = Shortfall & { readonly from: number; to: number };

/** Each stretch of a block's text that fails in the same colours. */
function findRuns(view: EditorView, meter: Meter): Run[] {
  const { doc } = view.state;
  const runs: Run[] = [];
  const colorsOf = ({ text, background, needed }: Shortfall): string => [text, background, needed].join();
  const walker = view.dom.ownerDocument.createTreeWalker(view.dom, NodeFilter.SHOW_TEXT);
  for (let node = walker.nextNode(); node; node = walker.nextNode()) {
    const shortfall = node.nodeValue?.trim() && node.parentElement && meter.shortfall(node.parentElement);
    if (!shortfall) continue;
    const from = view.posAtDOM(node, 0);
    const to = from + (node as Text).length;
    // Asking the view makes it show text that a large document has put away for speed.
    const isRendered = view.domAtPos(from, 1).node.parentElement?.getClientRects().length;
    if (!isRendered || isHiddenAt(doc, from)) continue;
    const last = runs.at(-1);
    const joins = last && last.to > doc.resolve(from).start() && !doc.textBetween(last.to, from).trim();
    if (joins && colorsOf(last) === colorsOf(shortfall)) last.to = to;
    else runs.push({ ...shortfall, from, to });
  }
  return runs;
}

export function checkContrast(view: EditorView, t: Translator, lang?: string): Problem[] {
  const { documentElement, defaultView } = view.dom.ownerDocument;
  if (!defaultView) return [];
  // The editor's dark theme is not what readers get. Nothing is painted before the scheme is put back.
  const { style } = documentElement;
  const { colorScheme } = style;
  style.colorScheme = "light";
  let runs: Run[];
  try {
    runs = findRuns(view, new Meter(defaultView));
  } finally {
    style.colorScheme = colorScheme;
  }
  return runs.map(({ from, to, text, background, needed }) => {
    const { hex, isDarker } = readableColor(text, background, needed);
    const ratio = Math.floor(contrast(text, background) * 10) / 10;
    const run = editing((tr) => {
      tr.setSelection(TextSelection.create(tr.doc, from, to));
      setInlineStyle(tr, { property: "color", fontAttribute: "color" }, hex);
    });
    const hint = t("contrastHint", { ratio: formatDecimal(ratio, lang), needed: formatDecimal(needed, lang) });
    return { from, to, title: t("lowContrast"), hint, repairs: [{ label: t(isDarker ? "darken" : "lighten"), run }] };
  });
}
