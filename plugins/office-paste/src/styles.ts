// Under a strict content security policy, pasted style attributes and sheets are only text. This reads that text.
import { all, attribute, create } from "./dom.js";

export interface Styles {
  /** What the element's class rules, presentational attributes and style attribute declare. Nothing is inherited. */
  of(element: Element): CSSStyleDeclaration;
  /** The declarations for one selector, as text. */
  rule(selector: string): string;
}

/** Bounds the work for each element. Office's rules are well under this. */
const LONGEST_RULE = 2000;
const PRESENTATIONAL = Object.entries({
  align: "text-align",
  bgcolor: "background-color",
  color: "color",
  dir: "direction",
  face: "font-family",
  valign: "vertical-align",
});
const PIXELS: Record<string, number> = { px: 1, pt: 4 / 3, in: 96, cm: 37.8, mm: 3.78 };

/** Office programs write only `tag`, `.class` and `tag.class`, so rules are looked up and never matched. */
export function readStyles(root: Element): Styles {
  const rules = new Map<string, string>();
  const parsed = new Map<string, CSSStyleDeclaration>();
  const rule = (selector: string): string => rules.get(selector) ?? "";
  for (const sheet of all(root, "style")) {
    for (const block of sheet.textContent.replace(/\/\*.*?(\*\/|$)|<!--|-->/gs, "").split("}")) {
      const [selectors = "", body = ""] = block.split("{");
      for (const selector of selectors.split(",")) {
        rules.set(selector.trim(), `${rule(selector.trim())};${body.slice(0, LONGEST_RULE)}`.slice(-LONGEST_RULE));
      }
    }
  }

  function of(element: Element): CSSStyleDeclaration {
    const tag = element.localName;
    let text = rule(tag);
    for (const name of element.classList) text += rule(`.${name}`) + rule(`${tag}.${name}`);
    for (const [name, property] of PRESENTATIONAL) {
      // A table's `align` places the table, and not its text.
      if (element.hasAttribute(name) && tag + name !== "tablealign") text += `;${property}:${attribute(element, name)}`;
    }
    text += `;${attribute(element, "style")}`;
    const style = parsed.get(text) ?? create(root, "p", { style: text }).style;
    parsed.set(text, style);
    return style;
  }
  return { of, rule };
}

/** An absolute length in pixels, or 0. */
export const pixels = (length: string): number => Number.parseFloat(length) * (PIXELS[length.slice(-2)] ?? 0) || 0;

/** How far a block is from the side where its lines start. */
export const indentOf = (style: CSSStyleDeclaration): number =>
  pixels(style.direction === "rtl" ? style.marginRight : style.marginLeft);

/** Declarations as text, less those with no value. */
export const declare = (values: Readonly<Record<string, string | false | undefined>>): string =>
  Object.entries(values)
    .map(([property, value]) => (value ? `${property}:${value};` : ""))
    .join("");

/** Whether a value names a colour of its own. */
export const isColor = (value: string): boolean =>
  !/^$|^(transparent|inherit|initial|unset|revert|current|window|canvas)|var\(|^rgba.*, 0\)/.test(value);

/** The lightness of black, white or a grey, from 0 to 255. NaN for a colour with a hue. */
export function greyLevel(color: string): number {
  const channels = color
    .match(/[\d.]+/g)
    ?.slice(0, 3)
    .map(Number);
  if (!channels) return { black: 0, gray: 128, silver: 192, white: 255 }[color] ?? Number.NaN;
  return Math.max(...channels) - Math.min(...channels) < 32 ? Math.min(...channels) : Number.NaN;
}
