import {
  elementMarks,
  elementOf,
  isBare,
  schema,
  sharedDepth,
  sourceOf,
  tagSet,
  withElements,
} from "inkframe/document";
import { Fragment, type Mark, type Node, type ResolvedPos } from "prosemirror-model";
import { Selection, TextSelection, type Transaction } from "prosemirror-state";
import { ensureTag } from "./blocks.js";
import { deleteSelection } from "./delete.js";
import { caretNear } from "./selection.js";

const NOT_IN_ITSELF = tagSet("a button nobr rt rp rb rtc option optgroup");
/** Their attributes speak of the very text that they hold, so they do not grow at an edge as formats do. */
const CLOSED_AT_EDGES = tagSet("a abbr acronym data time");

/** The inline elements that go on across a position. */
function marksAcross($pos: ResolvedPos): readonly Mark[] {
  const [before, after] = [$pos.nodeBefore, $pos.nodeAfter].map((node) => elementMarks(node?.marks ?? [])) as [
    Mark[],
    Mark[],
  ];
  return before.slice(0, sharedDepth(before, after));
}

/** The marks that typed text takes: those at the caret, less a link or the like that it is only at the edge of. */
export function typingMarks($pos: ResolvedPos): readonly Mark[] {
  const marks = elementMarks($pos.marks());
  if (!marks.some(({ attrs }) => CLOSED_AT_EDGES.has(attrs.tag))) return marks;
  const across = marksAcross($pos).length;
  return marks.filter(({ attrs }, depth) => !CLOSED_AT_EDGES.has(attrs.tag) || depth < across);
}

/** `node` inside the elements `outer`, except any that it has itself. */
function nestIn(node: Node, outer: readonly Mark[]): Node {
  if (!outer.length) return node;
  const repeats = (a: Mark, b: Mark): boolean =>
    a.attrs.tag === b.attrs.tag && JSON.stringify(a.attrs.attributes) === JSON.stringify(b.attrs.attributes);
  const own = elementMarks(node.marks).filter((mark) => !outer.some((other) => repeats(mark, other)));
  const kept = outer.filter(
    ({ attrs }) => !(NOT_IN_ITSELF.has(attrs.tag) && own.some((mark) => mark.attrs.tag === attrs.tag)),
  );
  const base = (outer.at(-1) as Mark).attrs.order + 1;
  const inner = own.map(({ type, attrs }) => type.create({ ...attrs, order: base + attrs.order }));
  return node.mark(withElements(node.marks, [...kept, ...inner]));
}

/** Outside preformatted text, a newline is a line break. */
export function withLineBreaks(node: Node): Node[] {
  if (!node.text?.includes("\n")) return [node];
  return node.text.split(/(\n)/).flatMap((piece) => {
    if (piece === "\n") return schema.nodes.lineBreak.create(null, null, node.marks);
    return piece ? schema.text(piece, node.marks) : [];
  });
}

/** Inserts inline nodes at the caret. `asTyped` gives them the caret's formatting, and not only what they land inside. */
export function insertInline(tr: Transaction, nodes: readonly Node[], asTyped = false): void {
  if (!tr.selection.$from.parent.isTextblock) {
    const { from } = tr.selection;
    tr.insert(from, schema.nodes.textBlock.create());
    tr.setSelection(TextSelection.create(tr.doc, from + 1));
  }
  const { $from } = tr.selection;
  const outer = asTyped ? elementMarks(tr.storedMarks ?? typingMarks($from)) : marksAcross($from);
  const fitted = $from.parent.type === schema.nodes.preformatted ? nodes : nodes.flatMap(withLineBreaks);
  const content = Fragment.fromArray(fitted.map((node) => nestIn(node, outer)));
  tr.insert($from.pos, content);
  tr.setSelection(TextSelection.create(tr.doc, $from.pos + content.size));
}

/** A block that says nothing but "here is a line", so that merging it into another loses nothing. */
function isPlainLine(node: Node): boolean {
  const { tag, attributes } = elementOf(node);
  const { before = [], after = [], lead = [], tail = [] } = sourceOf(node) ?? {};
  const hasUnseen = [...before, ...after, ...lead, ...tail].some((item) => typeof item !== "string");
  return node.isTextblock && (tag === null || tag === "p") && !attributes.length && !hasUnseen;
}

/** Opens a gap for blocks at the caret, `levels` ancestors up, and returns its range. Empty halves are not made. */
function openGap(tr: Transaction, $caret: ResolvedPos, levels: number): [from: number, to: number] {
  const depth = $caret.depth - levels + 1;
  const [before, after] = [$caret.before(depth), $caret.after(depth)];
  const [atStart, atEnd] = [$caret.pos === before + levels, $caret.pos === after - levels];
  if (atStart || atEnd) return [atStart ? before : after, atEnd ? after : before];
  tr.split($caret.pos, levels);
  return [$caret.pos + levels, $caret.pos + levels];
}

function insertBlocks(tr: Transaction, blocks: readonly Node[], levels: number): void {
  const $caret = tr.selection.$from;
  const [from, to] = $caret.parent.isTextblock ? openGap(tr, $caret, levels) : [$caret.pos, $caret.pos];
  const content = Fragment.from(blocks);
  tr.replaceWith(from, to, content);
  const $end = tr.doc.resolve(from + content.size);
  const last = blocks.at(-1) as Node;
  tr.setSelection(last.isLeaf || last.type.spec.isolating ? caretNear($end, 1) : Selection.near($end, -1));
}

/** The first and last blocks join the text on each side of the caret, if `merges` says that they may. */
function insertMerging(tr: Transaction, blocks: Node[], merges: (block: Node) => boolean): void {
  const { $from } = tr.selection;
  const head = $from.parentOffset > 0 && merges(blocks[0] as Node) ? blocks.shift() : undefined;
  const last = blocks.at(-1);
  const tail = $from.pos < $from.end() && last && merges(last) ? blocks.pop() : undefined;
  if (head) insertInline(tr, head.children);
  if (!tail) {
    if (blocks.length) insertBlocks(tr, blocks, 1);
    return;
  }
  const $caret = tr.selection.$from;
  if (!blocks.length && head) ensureTag(tr, $caret.before());
  let gap = $caret.before();
  if ($caret.parentOffset > 0) {
    tr.split($caret.pos);
    gap = $caret.pos + 1;
  }
  const middle = Fragment.from(blocks);
  tr.insert(gap, middle);
  tr.setSelection(TextSelection.create(tr.doc, gap + middle.size + 1));
  insertInline(tr, tail.children);
}

/**
 * Replaces the selection with inline nodes or blocks, and puts the caret after them. Plain paragraphs at the ends
 * join the text around the caret. With `pasted`, any text block there does, so that a sentence is not split.
 */
export function insertContent(tr: Transaction, content: Fragment | Node, pasted = false): void {
  const nodes = [...Fragment.from(content).content];
  deleteSelection(tr);
  const [first] = nodes;
  if (!first) return;
  const { $from } = tr.selection;
  const inText = $from.parent.isTextblock;
  const merges = (block: Node): boolean =>
    pasted && $from.parent.content.size ? block.isTextblock : isPlainLine(block);
  if (first.isInline) {
    insertInline(tr, nodes);
  } else if (nodes.length === 1 && (inText ? merges(first) : isBare(first))) {
    insertInline(tr, first.children);
  } else if (!inText) {
    insertBlocks(tr, nodes, 1);
  } else if (
    pasted &&
    nodes.length === 1 &&
    first.type === schema.nodes.list &&
    $from.node(-1).type === schema.nodes.listItem
  ) {
    insertBlocks(tr, first.children, 2);
  } else {
    insertMerging(tr, nodes, merges);
  }
}

/** Replaces the selection with text, as if it were typed. */
export function insertText(tr: Transaction, text: string): void {
  const { $from, empty } = tr.selection;
  const marks = tr.storedMarks ?? (!empty && $from.nodeAfter?.isInline ? elementMarks($from.nodeAfter.marks) : null);
  deleteSelection(tr);
  if (text) insertInline(tr.setStoredMarks(marks), [schema.text(text)], true);
}
