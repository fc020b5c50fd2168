// Formats that have a value, such as a colour or a font.

import {
  type ElementData,
  elementMarks,
  elementOf,
  getAttribute,
  getStyle,
  markWith,
  sharedDepth,
  tagSet,
  withAttribute,
  withStyle,
} from "inkframe/document";
import type { Mark, Node, ResolvedPos } from "prosemirror-model";
import type { EditorState, Transaction } from "prosemirror-state";
import { attributeHolder } from "../editing/blocks.js";
import { pushStylesDown } from "../editing/join.js";
import { listItemAt } from "../editing/lists.js";
import { caretElements, isEdit, isOnEmptyLine, lookOf, setLineLook } from "../editing/look.js";
import { MARKER_PROPERTIES, matchMarker } from "../editing/markers.js";
import { ancestorsOf, selectedTextBlocks, selectionStart } from "../editing/selection.js";
import { changeSelectedElements, elementFinder, wrapInnermost, wrapSelection } from "./inline.js";
import { someSelected } from "./selected-content.js";

/** A text format that has a value, such as `{ property: "color", fontAttribute: "color" }`. See `setInlineStyle`. */
export interface InlineStyle {
  /** The CSS property that is written. */
  readonly property: string;
  /** The equivalent attribute of `<font>`, such as `face` for `font-family`. It is read, and replaced on a change. */
  readonly fontAttribute?: string;
  /** A shorthand that counts as the property when it holds only such a value, as `background: yellow` does. */
  readonly shorthand?: string;
}

/** Browsers style these themselves, so a style has to go inside them to show. */
const SELF_STYLED = tagSet("a code kbd mark samp tt");

const DECORATED = tagSet("a del ins s strike u");

/** Whether an element draws an underline or strike-through. The line has that element's colour, not its children's. */
function drawsLine(mark: Mark | undefined): boolean {
  const { tag = null, attributes = [] } = mark ? elementOf(mark) : {};
  // A style on the record of an edit would go when that edit is settled.
  if (mark && isEdit(mark)) return false;
  return /line/.test(getStyle(attributes, "text-decoration") ?? (DECORATED.has(tag) ? "line" : ""));
}

function shorthandValue({ property, shorthand }: InlineStyle, { attributes }: ElementData): string | null {
  const value = shorthand && getStyle(attributes, shorthand);
  return value && isStyleValue(property, value) ? value : null;
}

function valueOn(style: InlineStyle, element: ElementData): string | null {
  const { property, fontAttribute } = style;
  const { tag, attributes } = element;
  const onFont = tag === "font" && fontAttribute ? getAttribute(attributes, fontAttribute) : null;
  return getStyle(attributes, property) ?? shorthandValue(style, element) ?? onFont;
}

const innermostValue = (style: InlineStyle, items: readonly (Node | Mark)[]): string | null =>
  items.reduce<string | null>((outer, item) => valueOn(style, elementOf(item)) ?? outer, null);

function isStyled(item: Node | Mark): boolean {
  const { tag, attributes } = elementOf(item);
  return tag === "font" || getAttribute(attributes, "style") !== null;
}

const isOrHoldsStyled = (node: Node): boolean =>
  node.marks.some(isStyled) || (!node.isText && (isStyled(node) || node.children.some(isOrHoldsStyled)));

const styledBlocks = new WeakMap<Node, boolean>();

/** Whether anything in a block could set a style. It is remembered, as a toolbar asks about each of several styles. */
function setsStyles(block: Node): boolean {
  const sets = styledBlocks.get(block) ?? isOrHoldsStyled(block);
  styledBlocks.set(block, sets);
  return sets;
}

/**
 * The distinct values that the markup gives the selected text, with `""` for none. It returns at most two, which is
 * enough to tell a uniform selection from a mixed one.
 */
export function inlineStylesIn(state: EditorState, style: InlineStyle): string[] {
  const { selection, doc } = state;
  const values: string[] = [];
  const inheritedAt = ($pos: ResolvedPos): string => innermostValue(style, ancestorsOf($pos)) ?? "";
  let [blockEnd, inherited] = [-1, ""];
  const read = (marks: readonly Mark[], pos: number): string => {
    if (pos > blockEnd || selection.ranges.length > 1) {
      const $pos = doc.resolve(pos);
      [blockEnd, inherited] = [$pos.end(), inheritedAt($pos)];
    }
    return innermostValue(style, marks) ?? inherited;
  };
  const spelling = (value = ""): string => value.toLowerCase().replace(/["'\s]/g, "");
  const add = (node: Node, from: number, to: number): boolean => {
    // A space shows no font, and is often left outside the elements of the words around it.
    if (!node.text?.trim() || from === to) return false;
    const value = read(elementMarks(node.marks), from);
    if (!values.length || (value !== values[0] && spelling(value) !== spelling(values[0]))) values.push(value);
    return values.length > 1;
  };
  const addsNothing = (block: Node, pos: number): boolean =>
    values.length > 0 && !setsStyles(block) && inheritedAt(doc.resolve(pos)) === values[0];
  someSelected(selection, add, { skips: addsNothing });
  if (values.length) return values;
  const { pos, parent, nodeAfter } = selectionStart(selection);
  blockEnd = -1;
  return [
    read(selection.empty ? caretElements(state) : nodeAfter ? elementMarks(nodeAfter.marks) : lookOf(parent), pos),
  ];
}

/** The value that the markup gives all of the selection. It is `""` for none, and where the selection has several. */
export function inlineStyleAt(state: EditorState, style: InlineStyle): string {
  const [value = "", other] = inlineStylesIn(state, style);
  return other === undefined ? value : "";
}

function withValue(style: InlineStyle, mark: Mark, value: string | null): Mark[] {
  const element = elementOf(mark);
  if (value === null && valueOn(style, element) === null) return [mark];
  let attributes = withStyle(element.attributes, style.property, value);
  if (value === null && style.property === "color" && getStyle(attributes, "text-decoration") === "inherit")
    attributes = withStyle(attributes, "text-decoration", null);
  if (style.shorthand && shorthandValue(style, element)) attributes = withStyle(attributes, style.shorthand, null);
  if (element.tag === "font" && style.fontAttribute) attributes = withAttribute(attributes, style.fontAttribute, null);
  return attributes.length || !/^(span|font)$/.test(element.tag ?? "") ? [markWith(mark, { attributes })] : [];
}

const isStyleSpan = ({ attrs }: Mark): boolean =>
  attrs.tag === "span" && getAttribute(attrs.attributes, "style") !== null;

/**
 * Updates the inline elements already in the selection: one that can carry the new value gets it, and the others lose
 * their old one. A link or other meaningful element that extends past the selection is left alone, so as not to split
 * it.
 */
function restyleElements(tr: Transaction, style: InlineStyle, value: string | null): void {
  const elementsAt = elementFinder(tr.doc);
  const { ranges } = tr.selection;
  changeSelectedElements(tr, (marks, pos) =>
    marks.flatMap((mark, depth) => {
      const extent = elementsAt(pos)[depth];
      const reachesOut =
        extent &&
        sharedDepth([extent.mark], [mark]) &&
        !ranges.some(({ $from, $to }) => $from.pos <= extent.from && extent.to <= $to.pos);
      const isMereStyle = /^(span|font)$/.test(mark.attrs.tag) && getAttribute(mark.attrs.attributes, "id") === null;
      if (value !== null && reachesOut && !isMereStyle) return mark;
      const takesIt = (style.property === "color" && drawsLine(mark)) || (mark === marks.at(-1) && isStyleSpan(mark));
      return withValue(style, mark, takesIt ? value : null);
    }),
  );
}

function wrapInStyle(tr: Transaction, style: InlineStyle, value: string): void {
  const attributes = withStyle([], style.property, value);
  const colorsLine = (mark: Mark | undefined): boolean => style.property === "color" && drawsLine(mark);
  const lacks = (marks: readonly Mark[]): boolean => innermostValue(style, marks) !== value;
  const goesInside = (marks: readonly Mark[]): boolean =>
    marks.some((mark) => SELF_STYLED.has(mark.attrs.tag) || colorsLine(mark));
  wrapSelection(tr, { tag: "span", attributes }, (marks) => lacks(marks) && !goesInside(marks));
  // In part of a link, the span draws the underline again in its own colour.
  const redrawing = withStyle(attributes, "text-decoration", "inherit");
  wrapInnermost(tr, (marks) => ({ tag: "span", attributes: colorsLine(marks.at(-1)) ? redrawing : attributes }), lacks);
}

/**
 * Sets a style on the selection, or at a caret, on the next typed text. Null removes it, also where the text has it
 * from the `style` of its block or list item. Check an author's value with `isStyleValue` first.
 */
export function setInlineStyle(tr: Transaction, style: InlineStyle, value: string | null): void {
  const { selection, storedMarks } = tr;
  const lines = selectedTextBlocks(selection).map(({ pos }) => pos);
  const items = new Set(lines.flatMap((pos) => listItemAt(tr.doc.resolve(pos))?.pos ?? []));
  if (value === null) {
    for (const pos of [...items, ...lines.map((line) => attributeHolder(tr.doc, line))])
      pushStylesDown(tr, pos, [style.property]);
    if (storedMarks) tr.setStoredMarks(storedMarks);
  }
  restyleElements(tr, style, value);
  if (value === null) return;
  wrapInStyle(tr, style, value);
  if (!MARKER_PROPERTIES.includes(style.property) || (selection.empty && !isOnEmptyLine(selection.$from))) return;
  const chosen = tr.storedMarks;
  if (chosen && items.size) setLineLook(tr, selection.from, chosen);
  for (const pos of items) matchMarker(tr, pos, [style.property]);
  if (chosen) tr.setStoredMarks(chosen);
}

/**
 * Whether a value is valid for a CSS property and safe to write into a `style` attribute: it has no `url()`, and cannot
 * end its declaration or swallow the next.
 */
export function isStyleValue(property: string, value: unknown): value is string {
  if (typeof value !== "string" || /[;{}\\]|\/\*|url\(/i.test(value)) return false;
  // CSS closes a string or a bracket that is still open at the end, so `supports` accepts one.
  const bare = value.replace(/"[^"]*"|'[^']*'/g, "");
  return !/["'[]/.test(bare) && bare.split("(").length === bare.split(")").length && CSS.supports(property, value);
}
