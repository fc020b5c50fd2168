// Decides what formatting an element gives the text in it.
import { HEADINGS, tagSet } from "inkframe/document";
import { type AttributeValues, attribute } from "./dom.js";
import { greyLevel, isColor, type Styles } from "./styles.js";

export interface Policy {
  readonly styles: Styles;
  /** Fonts, sizes, spacing and default colours stay too. */
  readonly keep: boolean;
  /** The source is a program in which an author chose the formatting, and not a page with a site's design. */
  readonly authored: boolean;
}

export type Wrapper = readonly [tag: string, attributes?: AttributeValues];

export interface InlineFormat {
  /** The inline elements around the text, outermost first, by the format that each stands for. */
  readonly wrappers: Readonly<Record<string, Wrapper | undefined>>;
  readonly css: Readonly<Record<string, string>>;
  /** The colour in the source, kept or not. */
  readonly color?: string;
  /** Whether a background that is kept lies behind the text. */
  readonly shaded?: boolean;
}

export const MONOSPACE = /mono(?!type)|courier|consolas|menlo|monaco|lucida console/i;
/** In another font, their characters would be different ones. */
const SYMBOL_FONT = /^"?(symbol|wingdings|webdings)/i;
const MEANINGFUL = tagSet("code kbd samp var mark abbr cite q small ins del dfn time ruby rt rp bdi");
const KEPT_ON_REQUEST = ["font-family", "font-size", "font-variant-caps", "letter-spacing", "text-transform"];
/** The values that a browser spells out when it copies, though they do nothing. */
export const NO_EFFECT = /^(normal|none|medium|inherit|initial|auto|0px|)$/;

/** A link's real address: not Google's redirect, and not a place on the author's disk. */
function addressOf(link: Element): string {
  const href = attribute(link, "href").trim();
  if (/^https?:\/\/(www\.)?google\.com\/url\?/.test(href)) {
    const query = new URL(href).searchParams;
    return query.get("q") ?? query.get("url") ?? href;
  }
  return /^(file:|[a-z]:\\|\\\\)/i.test(href) ? (/#.*/s.exec(href)?.[0] ?? "") : href;
}

/** The element's background, unless it is the paper's or a site's. */
export function shadingOf(element: Element, style: CSSStyleDeclaration, { keep, authored }: Policy): string {
  const color = style.backgroundColor;
  const grey = greyLevel(color);
  const isDesign = !authored && !element.matches("td,th,tr") && (grey >= 0 || !element.matches("span,font"));
  return isColor(color) && !(grey > 250) && (keep || !isDesign) ? color : "";
}

export function inlineFormat(
  outer: InlineFormat,
  element: Element,
  style: CSSStyleDeclaration,
  showsShading: boolean,
  policy: Policy,
): InlineFormat {
  const { keep, authored } = policy;
  const tag = element.localName;
  const wrappers = { ...outer.wrappers };
  const css = { ...outer.css };

  /** A declared value decides, and otherwise the tag does. A page's own `b` or `i` is left as it was written. */
  const toggle = (name: string, tags: RegExp, declared: string, on: RegExp): void => {
    if (declared && declared !== "inherit") wrappers[name] = on.test(declared) ? [name] : undefined;
    else if (tags.test(tag)) wrappers[name] = [authored ? name : tag];
  };
  const href = tag === "a" && addressOf(element);
  if (href) wrappers.a = ["a", { href, title: attribute(element, "title") }];
  toggle("strong", /^(b|strong)$/, style.fontWeight, /bold|[6-9]00/);
  toggle("em", /^(i|em)$/, style.fontStyle, /italic|oblique/);
  // Lines and raised text cannot be undone from inside.
  if (tag === "u" || style.textDecorationLine.includes("underline")) wrappers.u = ["u"];
  if (/^(s|strike)$/.test(tag) || (tag !== "del" && style.textDecorationLine.includes("through"))) wrappers.s = ["s"];
  if (tag === "sup" || style.verticalAlign === "super") wrappers.sup = ["sup"];
  if (tag === "sub" || style.verticalAlign === "sub") wrappers.sub = ["sub"];
  if (MEANINGFUL.has(tag)) wrappers[tag] = [tag, { title: attribute(element, "title") }];

  const shading = tag === "mark" ? "" : shadingOf(element, style, policy);
  const shaded = outer.shaded || shading !== "";
  if (shading && !showsShading) css["background-color"] = shading;
  let { color = "" } = outer;
  if (style.color && style.color !== "inherit") {
    color = isColor(style.color) && (keep || shaded || !HEADINGS.has(tag)) ? style.color : "";
  }
  // White is a default on paper, and a choice on shading, which may come from an element further in.
  const grey = greyLevel(color);
  css.color = keep || !(grey < 112 || (!shaded && grey > (authored ? 240 : 0))) ? color : "";

  if (keep) {
    for (const property of KEPT_ON_REQUEST) {
      const value = style.getPropertyValue(property);
      if (value) css[property] = NO_EFFECT.test(value) ? "" : value;
    }
  } else if (style.fontFamily) {
    css["font-family"] = SYMBOL_FONT.test(style.fontFamily) ? style.fontFamily : "";
    if (authored) wrappers.code = MONOSPACE.test(style.fontFamily) ? ["code"] : undefined;
  }
  if (wrappers.a) wrappers.u = undefined;
  if (!keep && (wrappers.a || wrappers.code) && !shaded) css.color = "";
  return { wrappers, css, color, shaded };
}
