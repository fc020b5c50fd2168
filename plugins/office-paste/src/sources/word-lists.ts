// Word writes most list items as paragraphs that start with a literal marker.
import { all, attribute } from "../dom.js";
import { type FlatItem, type FlatItems, placeOf } from "../lists.js";
import { indentOf, type Styles } from "../styles.js";

const ROMAN: Record<string, number> = { i: 1, v: 5, x: 10, l: 50, c: 100, d: 500, m: 1000 };
/** The indent of Word's List Paragraph style, for when its rule did not come along. */
const USUAL_INDENT = 48;

function romanValue(numeral: string): number {
  const digits = [...numeral].map((letter) => ROMAN[letter] ?? Number.NaN);
  return digits.reduce((sum, digit, index) => sum + (digit < (digits[index + 1] ?? 0) ? -digit : digit), 0);
}

/** After z come aa and bb. */
const alphabeticValue = (letters: string): number => letters.charCodeAt(0) - 96 + 26 * (letters.length - 1);

/** `format` is the list's number format, if its rule came along. `last` is the previous item of the same level. */
function readMarker(marker: string, format: string, last: FlatItem | undefined): Pick<FlatItem, "type" | "value"> {
  const counter = marker.match(/\d+|[a-z]+/gi)?.pop() ?? "";
  const isNumbered = format ? !/bullet|image/.test(format) : /\d|.[.)\]]$/.test(marker);
  if (!isNumbered) return { type: null, value: Number.NaN };
  if (!/[a-z]/i.test(counter)) return { type: "", value: Number.parseInt(counter, 10) };

  const lower = counter.toLowerCase();
  const [roman, alphabetic] = [romanValue(lower), alphabeticValue(lower)];
  const goesOnAlphabet = last?.type?.toLowerCase() === "a" && alphabetic === last.value + 1;
  const isRoman = format ? format.includes("roman") : roman > 0 && /^[ivx]|../.test(lower) && !goesOnAlphabet;
  const type = isRoman ? "i" : "a";
  return { type: lower === counter ? type : type.toUpperCase(), value: isRoman ? roman : alphabetic };
}

/** The element with the marker. Where browsers drop Word's properties, it is known by the tiny spacer in it. */
function markerOf(block: Element, styles: Styles): Element | null | undefined {
  const named = all(block, "span[style*=mso-list]").find((span) =>
    /mso-list:\s*ignore/i.test(attribute(span, "style")),
  );
  if (named || !styles.of(block).textIndent.startsWith("-")) return named;
  const spacer = all(block, "span[style*=font]").findLast(
    (span) => styles.of(span).fontSize === "7pt" && !span.textContent.trim(),
  );
  const marker = spacer?.parentElement;
  return marker && marker !== block && block.textContent.trim().startsWith(marker.textContent.trim()) ? marker : null;
}

export function readWordLists(root: HTMLElement, styles: Styles, items: FlatItems): void {
  const lastOfLevel = new Map<string, FlatItem>();
  for (const block of all(root, "p,h1,h2,h3,h4,h5,h6")) {
    const markerElement = markerOf(block, styles);
    if (!markerElement) continue;
    const marker = markerElement.textContent.trim();
    const { id, level } = placeOf(block);
    const rule = styles.rule(`@list ${id}:level${level}`);
    const format = /number-format:\s*([\w-]+)/.exec(rule)?.[1] ?? (rule && "decimal");
    const counter = readMarker(marker, format, lastOfLevel.get(id + level));
    // A list could not show "Article 2", nor the "2.1" of a heading that has text between it and the next.
    if (/\p{L}\s+\S/u.test(marker) || (counter.type !== null && block.localName !== "p")) {
      markerElement.replaceWith(`${marker} `);
      continue;
    }
    markerElement.remove();
    if (block.parentElement?.localName === "li") continue;
    const style = styles.of(block);
    const indent = indentOf(style) || (style.marginLeft ? 0 : USUAL_INDENT);
    const item = { id, level: level || 1, indent, ...counter };
    items.set(block, item);
    lastOfLevel.set(id + level, item);
  }
}
