// Each function rewrites one element if that changes nothing for a reader, and says whether it did.
import { type Declarations, declarationsOf, rewrite } from "./styled.js";

/** The tag that is written, the tags that look the same, and the CSS that does. */
const FORMATS = [
  { tags: ["strong", "b"], property: "font-weight", value: "bolder" },
  { tags: ["em", "i"], property: "font-style", value: "italic" },
  { tags: ["u"], property: "text-decoration", value: "underline" },
  { tags: ["s", "strike"], property: "text-decoration", value: "line-through" },
] as const;
const FONT_SIZES = ["x-small", "small", "medium", "large", "x-large", "xx-large", "xxx-large"];
const WEIGHTED =
  "b,strong,h1,h2,h3,h4,h5,h6,th,optgroup,[style*='font-weight' i],[style*='font:' i],[style*='font :' i]";

const formatOf = ({ localName }: Element): (typeof FORMATS)[number] | undefined =>
  FORMATS.find(({ tags }) => tags.some((tag) => tag === localName));

/** `strong` is bolder than what is around it, which is `bold` only where that has the normal weight. */
const hasNormalContext = (element: Element): boolean => !element.parentElement?.closest(WEIGHTED);

export function toSemantic(element: Element): boolean {
  const format = formatOf(element);
  const declarations = format || element.localName === "span" ? declarationsOf(element) : null;
  if (!declarations) return false;
  if (format) {
    if (element.localName === format.tags[0]) return false;
    rewrite(element, [format.tags[0]], declarations);
    return true;
  }
  const tags: string[] = [];
  for (const {
    tags: [tag],
    property,
    value,
  } of FORMATS) {
    const words = declarations.get(property)?.toLowerCase().split(" ") ?? [];
    const isSame = (word: string): boolean =>
      word === value || (/^(bold|700)$/.test(word) && hasNormalContext(element));
    if (!words.some(isSame)) continue;
    tags.push(tag);
    const rest = words.filter((word) => !isSame(word)).join(" ");
    if (rest) declarations.set(property, rest);
    else declarations.delete(property);
  }
  // The span goes outside, as a line takes its colour from the element that draws it.
  if (tags.length) rewrite(element, declarations.size ? ["span", ...tags] : tags, declarations);
  return tags.length > 0;
}

/** The CSS for a `font`, or null where an attribute has a value that only the old rules understand. */
function fontDeclarations(font: Element): Declarations | null {
  const [color, face, size] = ["color", "face", "size"].map((name) => font.getAttribute(name));
  if (
    color != null &&
    !/^(#([\da-f]{3}){1,2}|(?!transparent|currentcolor|inherit|initial|unset|revert)[a-z]+)$/i.test(color)
  )
    return null;
  const sizeName = size == null ? null : (/^[1-7]$/.test(size) && FONT_SIZES[Number(size) - 1]) || "";
  const entries = Object.entries({ color, "font-family": face, "font-size": sizeName }).flatMap(([property, value]) =>
    value == null ? [] : [[property, value] as const],
  );
  return entries.every(([property, value]) => CSS.supports(property, value)) ? new Map(entries) : null;
}

export function toCSS(element: Element): boolean {
  const format = formatOf(element);
  const isFont = element.localName === "font";
  const own = format || isFont ? declarationsOf(element, isFont ? ["color", "face", "size"] : []) : null;
  if (!own) return false;
  const value = format?.value === "bolder" && hasNormalContext(element) ? "bold" : format?.value;
  const implied = format && value ? new Map([[format.property, value]]) : fontDeclarations(element);
  if (implied) rewrite(element, ["span"], new Map([...implied, ...own]));
  return implied !== null;
}
