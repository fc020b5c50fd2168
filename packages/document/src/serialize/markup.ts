// Tags, text and comments, spelled as a browser's own serialiser spells them.
import { FOREIGN_ROOTS, RAW_TEXT, tagSet, VOID } from "../elements.js";
import { type ElementData, isElement, type Markup } from "../markup.js";

const ENTITIES: Record<string, string> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "\u00a0": "&nbsp;",
  "\r": "&#13;",
};
const DROPS_FIRST_NEWLINE = tagSet("pre listing textarea");
const entity = (char: string): string => ENTITIES[char] ?? "";

export const escapeText = (text: string): string => text.replace(/[&<>\u00a0\r\0]/g, entity);

export function startTag({ tag, attributes }: ElementData): string {
  let html = `<${tag}`;
  // Angle brackets are escaped here too, so that no parser in any state can take a value for markup.
  for (const [name, value] of attributes) html += ` ${name}="${value.replace(/[&<>"\u00a0\r\0]/g, entity)}"`;
  return `${html}>`;
}

/** `inner` between the element's tags, or alone where there is no element. */
export function enclose(element: ElementData, inner: string): string {
  if (element.tag === null) return inner;
  const guard = DROPS_FIRST_NEWLINE.has(element.tag) && inner.startsWith("\n") ? "\n" : "";
  // A join makes one flat string. Concatenation would keep every piece, to be gathered again on each read of the value.
  return [startTag(element), guard, inner, `</${element.tag}>`].join("");
}

export function writeMarkup(items: readonly Markup[] | undefined, foreign = false): string {
  let html = "";
  for (const item of items ?? []) {
    if (typeof item === "string") html += escapeText(item);
    else if (!isElement(item)) html += `<!--${item.comment}-->`;
    else if (VOID.has(item.tag) && (!foreign || item.tag === "br" || item.tag === "img")) html += startTag(item);
    else if (RAW_TEXT.has(item.tag) && !foreign) html += enclose(item, item.children.join(""));
    else html += enclose(item, writeMarkup(item.children, foreign || FOREIGN_ROOTS.has(item.tag)));
  }
  return html;
}
