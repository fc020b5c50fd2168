// A format is data that recognises and makes inline elements. `strong`, `b` and `font-weight: 700` are one format.

import {
  type Attributes,
  attrsWith,
  type ElementData,
  elementMarks,
  elementOf,
  getAttribute,
  getStyle,
  isWrapper,
  markWith,
  schema,
  withAttribute,
  withStyle,
} from "inkframe/document";
import type { Mark, Node } from "prosemirror-model";
import type { EditorState, Transaction } from "prosemirror-state";
import { type Command, defineCommand } from "./command.js";
import { unwrapBlock } from "./editing/blocks.js";
import { ancestorsOf } from "./editing/selection.js";
import { caretElements, changeSelectedElements, wrapRange, wrapSelection } from "./inline.js";

export interface FormatStyle {
  readonly properties: readonly string[];
  /** Matches the part of a value that turns the format on. */
  readonly on: RegExp;
  /** For an inherited property, the value that turns the format off inside an element that has it on. */
  readonly off?: string;
}

export interface Format {
  /** The element that is written. */
  readonly tag: string;
  /** Attributes that it is written with, and must have to count. Of `class`, it needs only these names. */
  readonly attributes?: Readonly<Record<string, string>>;
  /** Other tags that count. */
  readonly aliases?: readonly string[];
  /** Inline CSS that counts, on any element. */
  readonly style?: FormatStyle;
  /** Formats that applying this one removes. */
  readonly excludes?: readonly Format[];
}

const classNames = (value: string | null): string[] => value?.split(/\s+/).filter(Boolean) ?? [];

function isOwnElement(format: Format, { tag, attributes }: ElementData): boolean {
  if (tag !== format.tag && !format.aliases?.includes(tag ?? "")) return false;
  return Object.entries(format.attributes ?? {}).every(([name, value]) => {
    const actual = getAttribute(attributes, name);
    return name === "class" ? classNames(value).every((each) => classNames(actual).includes(each)) : actual === value;
  });
}

/** Whether an element turns the format on or off. Undefined where it does neither. */
function verdict(format: Format, element: ElementData): boolean | undefined {
  const { properties = [], on, off } = format.style ?? {};
  for (const property of properties) {
    const value = getStyle(element.attributes, property);
    if (value === null || value === "inherit") continue;
    if (on?.test(value)) return true;
    if (off !== undefined) return false;
  }
  return isOwnElement(format, element) || undefined;
}

const innermostVerdict = (format: Format, items: readonly (Node | Mark)[]): boolean | undefined =>
  items.reduce<boolean | undefined>((outer, item) => verdict(format, elementOf(item)) ?? outer, undefined);

/** An element with no say on the format. Null where nothing else is left of it. */
function without(format: Format, element: ElementData): ElementData | null {
  if (verdict(format, element) === undefined) return element;
  let { tag, attributes } = element;
  if (isOwnElement(format, element)) {
    tag = "span";
    for (const [name, value] of Object.entries(format.attributes ?? {})) {
      const others =
        name === "class"
          ? classNames(getAttribute(attributes, name)).filter((each) => !classNames(value).includes(each))
          : [];
      attributes = withAttribute(attributes, name, others.join(" ") || null);
    }
  }
  const { properties = [], on, off } = format.style ?? {};
  for (const property of properties) {
    const value = getStyle(attributes, property);
    if (value === null || !on || (off === undefined && !on.test(value))) continue;
    // A decoration such as `underline line-through` has other lines to keep.
    const rest = off === undefined ? value.replace(on, "").trim() : "";
    attributes = withStyle(attributes, property, /line/.test(rest) ? rest : null);
  }
  return tag === "span" && !attributes.length ? null : { tag, attributes };
}

function stripMarks(format: Format, marks: readonly Mark[], only?: boolean): Mark[] {
  return marks.flatMap((mark) => {
    const element = elementOf(mark);
    const says = verdict(format, element);
    if (says === undefined || (only !== undefined && says !== only)) return mark;
    const rest = without(format, element);
    return rest ? markWith(mark, rest) : [];
  });
}

const elementFor = ({ tag, attributes = {} }: Format): ElementData => ({
  tag,
  attributes: Object.entries(attributes) as Attributes,
});

/** Whether all of the selection has the format, or at a caret, whether typed text would. */
export function hasFormat(state: EditorState | Transaction, format: Format): boolean {
  const { selection, doc } = state;
  const around = (pos: number): boolean => innermostVerdict(format, ancestorsOf(doc.resolve(pos))) === true;
  if (selection.empty) return innermostVerdict(format, caretElements(state)) ?? around(selection.from);
  let found = false;
  let all = true;
  for (const { $from, $to } of selection.ranges) {
    doc.nodesBetween($from.pos, $to.pos, (node, pos) => {
      const shows = node.isText
        ? /\S/.test(node.textContent) || $from.pos >= pos
        : node.type === schema.nodes.inlineLeaf;
      if (all && shows && pos < $to.pos) {
        found = true;
        all = innermostVerdict(format, elementMarks(node.marks)) ?? around(pos);
      }
      return all;
    });
  }
  return found && all;
}

/** Takes the format off the blocks around the selection, and puts it on their text so that nothing else changes. */
function pushDown(tr: Transaction, format: Format): void {
  const blocks = new Map<number, Node>();
  for (const { $from, $to } of tr.selection.ranges) {
    tr.doc.nodesBetween($from.pos, $to.pos, (node, pos) => {
      const covered = $from.pos <= pos + 1 && $to.pos >= pos + node.nodeSize - 1;
      if (node.isBlock && verdict(format, elementOf(node)) && (covered || !format.style?.off)) blocks.set(pos, node);
      return !node.isTextblock;
    });
  }
  for (const [pos] of [...blocks].sort(([a], [b]) => b - a)) {
    const node = tr.doc.nodeAt(pos) as Node;
    const rest = without(format, elementOf(node));
    wrapRange(
      tr,
      pos,
      pos + node.nodeSize,
      elementFor(format),
      (marks) => innermostVerdict(format, marks) === undefined,
    );
    if (!rest) unwrapBlock(tr, pos);
    else
      tr.setNodeMarkup(pos, null, { ...attrsWith(node, rest.attributes), ...(isWrapper(rest) && { tag: rest.tag }) });
  }
}

export function removeFormat(tr: Transaction, format: Format): void {
  const { storedMarks } = tr;
  pushDown(tr, format);
  if (storedMarks) tr.setStoredMarks(storedMarks);
  changeSelectedElements(tr, (marks) => stripMarks(format, marks));
  const { properties: [property] = [], off } = format.style ?? {};
  if (!property || !off) return;
  const inherits = (pos: number): boolean => innermostVerdict(format, ancestorsOf(tr.doc.resolve(pos))) === true;
  wrapSelection(tr, { tag: "span", attributes: withStyle([], property, off) }, (_marks, pos) => inherits(pos));
}

export function applyFormat(tr: Transaction, format: Format): void {
  for (const excluded of format.excludes ?? []) removeFormat(tr, excluded);
  changeSelectedElements(tr, (marks) => stripMarks(format, marks, false));
  wrapSelection(tr, elementFor(format), (marks, pos) => {
    return !innermostVerdict(format, [...ancestorsOf(tr.doc.resolve(pos)), ...marks]);
  });
}

/** A command that applies the format, or removes it where all of the selection has it. */
export function toggleFormat(format: Format): Command {
  return defineCommand({
    isActive: (state) => hasFormat(state, format),
    edit: (tr) => (hasFormat(tr, format) ? removeFormat(tr, format) : applyFormat(tr, format)),
  });
}
