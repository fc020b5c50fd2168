// Changes to the inline elements of a selection. At a caret they change what the next typed text gets.
import { changeElements, type ElementData, elementMarks, inlineElements, schema } from "inkframe/document";
import type { Mark } from "prosemirror-model";
import type { EditorState, Transaction } from "prosemirror-state";
import type { Transform } from "prosemirror-transform";
import { typingMarks } from "./editing/insert.js";

/** Says whether the piece of content at `pos`, with these elements on it, is to be wrapped. */
export type WrapTest = (elements: readonly Mark[], pos: number) => boolean;

/** The inline elements that text typed at the selection would be in, outermost first. */
export const caretElements = ({ storedMarks, selection }: EditorState | Transaction): readonly Mark[] =>
  storedMarks ? elementMarks(storedMarks) : typingMarks(selection.$from);

export function changeSelectedElements(tr: Transaction, change: (elements: readonly Mark[]) => readonly Mark[]): void {
  if (tr.selection.empty) tr.setStoredMarks(change(caretElements(tr)));
  else for (const { $from, $to } of tr.selection.ranges) changeElements(tr, $from.pos, $to.pos, change);
}

/** `marks` with a new element at `depth`. Those inside it move one level in. */
function insertAt(marks: readonly Mark[], depth: number, element: ElementData): Mark[] {
  const order = (marks[depth - 1]?.attrs.order ?? -1) + 1;
  const inner = marks.slice(depth).map(({ type, attrs }, index) => type.create({ ...attrs, order: order + 1 + index }));
  return [...marks.slice(0, depth), schema.marks.element.create({ ...element, order }), ...inner];
}

/**
 * Wraps a range in an element. It goes around the elements that lie within the range, and inside those that cover it
 * or reach out of it, so that no element is split.
 */
export function wrapRange(tr: Transform, from: number, to: number, element: ElementData, test?: WrapTest): void {
  const { doc } = tr;
  let blockStart = -1;
  let outer: { from: number; to: number }[] = [];
  changeElements(tr, from, to, (marks, pos) => {
    if (test && !test(marks, pos)) return marks;
    if (!marks.length) return insertAt(marks, 0, element);
    const $pos = doc.resolve(pos);
    if ($pos.start() !== blockStart) {
      blockStart = $pos.start();
      const [start, end] = [Math.max(from, blockStart), Math.min(to, $pos.end())];
      outer = inlineElements($pos.parent, blockStart).filter(
        (each) => each.from < start || each.to > end || (each.from === start && each.to === end),
      );
    }
    return insertAt(marks, outer.filter((each) => each.from <= pos && pos < each.to).length, element);
  });
}

export function wrapSelection(tr: Transaction, element: ElementData, test?: WrapTest): void {
  const { selection } = tr;
  if (!selection.empty) {
    for (const { $from, $to } of selection.ranges) wrapRange(tr, $from.pos, $to.pos, element, test);
    return;
  }
  const marks = caretElements(tr);
  if (!test || test(marks, selection.from)) tr.setStoredMarks(insertAt(marks, marks.length, element));
}
