// Decides which attributes a block keeps.
import { type AttributeValues, attribute } from "./dom.js";
import { NO_EFFECT, type Policy, shadingOf } from "./inline-format.js";
import { declare, indentOf, pixels, type Styles } from "./styles.js";

const SIDES = ["top", "right", "bottom", "left"];
/** A word processor indents by half an inch, and the editor by this. */
const INDENT = { theirs: 48, ours: 40 };

function kept(style: CSSStyleDeclaration, properties: string): string {
  const values = properties.split(" ").map((property) => [property, style.getPropertyValue(property)] as const);
  return declare(Object.fromEntries(values.filter(([, value]) => !NO_EFFECT.test(value))));
}

function bordersOf(style: CSSStyleDeclaration): string {
  const borders = SIDES.map((side) => {
    const border = style.getPropertyValue(`border-${side}`).replace("windowtext", "");
    return !/^0p|none|hidden/.test(border) && /solid|dashed|dotted|double|set|groove|ridge/.test(border) && border;
  });
  if (new Set(borders).size === 1) return declare({ border: borders[0] });
  return declare(Object.fromEntries(SIDES.map((side, index) => [`border-${side}`, borders[index]])));
}

/** How an ordered list counts, as its `type` attribute would say it. */
export function listTypeOf(list: Element, styles: Styles): string {
  const declared = styles.of(list.firstElementChild ?? list).listStyleType || styles.of(list).listStyleType;
  const type = /roman/.test(declared)
    ? "i"
    : /alpha|latin/.test(declared)
      ? "a"
      : attribute(list, "type").replace("1", "");
  return declared.startsWith("upper") ? type.toUpperCase() : type;
}

/** The style of a paragraph or heading, less its alignment, which is inherited. */
export function lineStyle(element: Element, style: CSSStyleDeclaration, inList: boolean, policy: Policy): string {
  const shading = declare({ "background-color": shadingOf(element, style, policy) });
  if (inList) return shading;
  if (policy.keep)
    return shading + kept(style, "margin-top margin-right margin-bottom margin-left text-indent line-height");
  // A hanging first line is where the block is seen to start.
  const indent = indentOf(style) + Math.min(0, pixels(style.textIndent));
  const levels = policy.authored ? Math.floor(indent / INDENT.theirs + 0.4) : 0;
  const side = style.direction === "rtl" ? "right" : "left";
  return shading + declare({ [`margin-${side}`]: levels > 0 && `${levels * INDENT.ours}px` });
}

/** The attributes of a list, a table, one of their parts, or another block that holds blocks. */
export function containerAttributes(element: Element, style: CSSStyleDeclaration, policy: Policy): AttributeValues {
  const tag = element.localName;
  const unlessOne = (name: string): string => attribute(element, name).replace(/^1$/, "");
  if (tag === "ol")
    return {
      type: listTypeOf(element, policy.styles),
      start: unlessOne("start"),
      reversed: element.hasAttribute("reversed") ? "reversed" : "",
    };
  if (tag === "li") {
    const isUnseen = style.listStyleType === "none" && element.firstChild?.nodeName === "OL";
    return { value: attribute(element, "value"), style: declare({ "list-style-type": isUnseen && "none" }) };
  }
  if (!/^(table|t[rdh]|col)$/.test(tag)) return {};

  const width = style.width || attribute(element, "width").replace(/^\d+$/, "$&px");
  const css = declare({
    "border-collapse":
      tag === "table" && (style.borderCollapse || (attribute(element, "cellspacing") === "0" && "collapse")),
    width: (policy.keep || width.endsWith("%")) && /^[1-9][^*]*$/.test(width) && width,
    "background-color": shadingOf(element, style, policy),
  });
  return {
    colspan: unlessOne("colspan"),
    rowspan: unlessOne("rowspan"),
    span: unlessOne("span"),
    scope: attribute(element, "scope"),
    border: style.borderTopStyle ? "" : attribute(element, "border").replace(/^0$/, ""),
    style: css + bordersOf(style) + (policy.keep ? kept(style, "height padding vertical-align") : ""),
  };
}
