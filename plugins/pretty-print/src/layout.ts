// Where white space shows. Only the markup can say: a style sheet that makes a block inline is out of sight.
import { TEXT_BLOCKS, tagSet } from "inkframe/document";
import { htmlTag, isElement, isOpaque } from "./markup.js";

const OTHER_BLOCKS = tagSet(
  "article aside blockquote caption center col colgroup details dir dl fieldset figure footer form header hgroup hr " +
    "li main menu nav ol search section table tbody td tfoot th thead tr ul",
);
const KEEPS_WHITE_SPACE = tagSet("pre listing textarea select");
const OUT_OF_FLOW =
  /display\s*:(?!\s*(block|flex|grid|table|list-item)\s*(;|$))|float\s*:|position\s*:\s*(absolute|fixed)/i;

const styleOf = (element: Element): string => element.getAttribute("style") ?? "";

/** Whether an element ends the line on each side, so that white space beside it does not show. */
export function isBlock(node: Node): node is Element {
  if (!isElement(node)) return false;
  const tag = htmlTag(node);
  if (!TEXT_BLOCKS.has(tag) && !OTHER_BLOCKS.has(tag)) return false;
  // A parent shows its legend or summary first, so the text on each side of one runs on.
  if (tag === "legend" || tag === "summary") {
    for (let before = node.previousSibling; before; before = before.previousSibling)
      if (before.nodeType !== 8 && (isElement(before) || /[^ \t\n]/.test(before.nodeValue ?? ""))) return false;
  }
  if (!node.hasAttributes()) return true;
  const floats = tag === "table" && /left|right/i.test(node.getAttribute("align") ?? "");
  return !floats && !node.matches("[hidden],[popover]") && !OUT_OF_FLOW.test(styleOf(node));
}

/** Whether all inside an element has to be written exactly as it is. */
export function isVerbatim(element: Element): boolean {
  const tag = htmlTag(element);
  const keeps = /white-space(?!\s*:\s*(normal|nowrap))/i.test(styleOf(element));
  return tag === null || keeps || KEEPS_WHITE_SPACE.has(tag) || isOpaque(element);
}
