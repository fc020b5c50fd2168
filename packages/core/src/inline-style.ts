// Formats that have a value, such as a colour or a font.

import {
  type ElementData,
  elementMarks,
  elementOf,
  getAttribute,
  getStyle,
  markWith,
  schema,
  tagSet,
  withAttribute,
  withStyle,
} from "inkframe/document";
import type { Mark } from "prosemirror-model";
import type { EditorState, Transaction } from "prosemirror-state";
import { ancestorsOf, selectionStart } from "./editing/selection.js";
import { caretElements, changeSelectedElements, wrapSelection } from "./inline.js";

export interface InlineStyle {
  readonly property: string;
  /** The attribute of `<font>` that says the same. */
  readonly fontAttribute?: string;
  /** A shorthand that says the same where it holds nothing else, as `background: yellow` does. */
  readonly shorthand?: string;
}

/** Browsers style these themselves, so a style has to go inside them to show. */
const SELF_STYLED = tagSet("a code kbd mark samp tt");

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

/** The value that the markup gives the start of the selection, or `""`. */
export function inlineStyleAt(state: EditorState, style: InlineStyle): string {
  const $start = selectionStart(state.selection);
  const marks = state.selection.empty ? caretElements(state) : elementMarks($start.nodeAfter?.marks ?? []);
  return [...ancestorsOf($start), ...marks].reduce((outer, item) => valueOn(style, elementOf(item)) ?? outer, "");
}

function withValue(style: InlineStyle, mark: Mark, value: string | null): Mark[] {
  const element = elementOf(mark);
  if (value === null && valueOn(style, element) === null) return [mark];
  let attributes = withStyle(element.attributes, style.property, value);
  if (style.shorthand && shorthandValue(style, element)) attributes = withStyle(attributes, style.shorthand, null);
  if (element.tag === "font" && style.fontAttribute) attributes = withAttribute(attributes, style.fontAttribute, null);
  return attributes.length || !/^(span|font)$/.test(element.tag ?? "") ? [markWith(mark, { attributes })] : [];
}

/** Gives the selection a value, or with null takes away the one that its inline elements give it. */
export function setInlineStyle(tr: Transaction, style: InlineStyle, value: string | null): void {
  const isStyleSpan = (mark: Mark | undefined): boolean =>
    mark?.attrs.tag === "span" && getAttribute(mark.attrs.attributes, "style") !== null;
  // An innermost span that has a style takes the value. Every other element gives its own up.
  changeSelectedElements(tr, (marks) =>
    marks.flatMap((mark) => withValue(style, mark, mark === marks.at(-1) && isStyleSpan(mark) ? value : null)),
  );
  if (value === null) return;
  const span = { tag: "span", attributes: withStyle([], style.property, value) };
  const lacks = (marks: readonly Mark[]): boolean => marks.every((mark) => valueOn(style, elementOf(mark)) === null);
  const selfStyled = (marks: readonly Mark[]): boolean => marks.some(({ attrs }) => SELF_STYLED.has(attrs.tag));
  wrapSelection(tr, span, (marks) => lacks(marks) && !selfStyled(marks));
  changeSelectedElements(tr, (marks) =>
    lacks(marks)
      ? [...marks, schema.marks.element.create({ ...span, order: (marks.at(-1)?.attrs.order ?? 0) + 1 })]
      : marks,
  );
}

/** Whether a value is valid for a CSS property, and could neither end its declaration nor run on into the next. */
export function isStyleValue(property: string, value: unknown): value is string {
  if (typeof value !== "string" || /[;{}\\]|\/\*|url\(/i.test(value)) return false;
  // CSS closes a string or a bracket that is still open at the end, so `supports` accepts one.
  const bare = value.replace(/"[^"]*"|'[^']*'/g, "");
  return !/["'[]/.test(bare) && bare.split("(").length === bare.split(")").length && CSS.supports(property, value);
}
