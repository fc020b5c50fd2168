import type { Attrs, Mark, Node, NodeType } from "prosemirror-model";
import { isComment, type Markup, mergeSource, type Source } from "../markup.js";

/** A node that is not made yet, because what follows it in the source may still belong to it. */
export interface Draft {
  readonly type: NodeType;
  readonly attrs: Attrs;
  readonly content: readonly Node[];
  source: Source | null;
}

export const finish = ({ type, attrs, content, source }: Draft, marks?: readonly Mark[]): Node =>
  type.create({ ...attrs, source }, content, marks);

const closesBlock = (item: Markup): boolean => isComment(item) && /^\s*\//.test(item.comment);

/** Collects sibling blocks, and shares out the unseen markup between them. */
export class Siblings<Item extends { source: Source | null } = Draft> {
  readonly items: Item[] = [];
  private pending: Markup[] = [];

  skip(unseen: readonly Markup[]): void {
    for (const item of unseen) this.pending.push(item);
  }

  add(item: Item): void {
    const before = this.takeUnseen();
    if (before.length) item.source = mergeSource(item.source, { before });
    this.items.push(item);
  }

  /** The markup since the last block, less any closing comments such as `<!-- /wp:list -->`: that block gets those. */
  takeUnseen(): Markup[] {
    const unseen = this.pending;
    const previous = this.items.at(-1);
    this.pending = [];
    const count = previous ? unseen.findLastIndex(closesBlock) + 1 : 0;
    if (previous && count) previous.source = mergeSource(previous.source, { after: unseen.splice(0, count) });
    return unseen;
  }
}
