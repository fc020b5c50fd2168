// Which group each child of a large node is drawn in. A block that changes group is drawn again, so an edit leaves
// all others where they are.
import { type Mark, type Node, Schema } from "prosemirror-model";

/** About how much of the document a group holds, in positions: some screens of text. */
export const GROUP_SIZE = 6000;

/** Groups are marks, of a schema that no document has. With `reparseInView`, reading the DOM looks through them. */
const { blockGroup } = new Schema({
  nodes: { doc: {}, text: {} },
  marks: { blockGroup: { attrs: { id: {}, height: {} }, reparseInView: true } },
}).marks;
let groupCount = 0;

export interface GroupPlan {
  readonly children: readonly Node[];
  /** The same children, each marked with its group. */
  readonly marked: readonly Node[];
  /** The index of the one child that differs from the plan before. Null for any other change. */
  readonly replaced: number | null;
}

/** A guess in `em`, for the scroll bar, until the group has been laid out. */
const heightOf = (blocks: readonly Node[]): number =>
  Math.round(blocks.reduce((height, block) => height + 2 + block.nodeSize / 65, 0));

function inNewGroups(blocks: readonly Node[]): Node[] {
  const marked: Node[] = [];
  let size = 0;
  blocks.forEach((block, index) => {
    // A block costs the browser about as much as a line of text does.
    size += block.nodeSize + 60;
    // The groups at the ends are never skipped, so they are kept small.
    if (size < GROUP_SIZE && index > 0 && index < blocks.length - 2) return;
    const members = blocks.slice(marked.length, index + 1);
    const marks = [blockGroup.create({ id: ++groupCount, height: heightOf(members) })];
    for (const member of members) marked.push(member.mark(marks));
    size = 0;
  });
  return marked;
}

export function planGroups(children: readonly Node[], previous?: GroupPlan): GroupPlan {
  const { children: old = [], marked = [] } = previous ?? {};
  const shared = Math.min(old.length, children.length);
  let start = 0;
  let fromEnd = 0;
  while (start < shared && old[start] === children[start]) start++;
  while (start + fromEnd < shared && old[old.length - 1 - fromEnd] === children[children.length - 1 - fromEnd])
    fromEnd++;

  const changed = children.slice(start, children.length - fromEnd);
  const marksAt = (index: number): readonly Mark[] => (marked[Math.min(index, old.length - 1)] as Node).marks;
  const isSmall = old.length > 0 && changed.length < 20;
  const middle =
    old.length === children.length
      ? changed.map((block, index) =>
          block === old[start + index] ? (marked[start + index] as Node) : block.mark(marksAt(start + index)),
        )
      : isSmall
        ? changed.map((block) => block.mark(marksAt(start)))
        : inNewGroups(changed);
  const replaced = old.length === children.length && changed.length === 1 ? start : null;
  return { children, replaced, marked: marked.slice(0, start).concat(middle, marked.slice(old.length - fromEnd)) };
}
