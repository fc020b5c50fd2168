import { Fragment, type Node, type Schema } from "prosemirror-model";
import { type Mappable, Step, StepMap, StepResult } from "prosemirror-transform";

/** Inline content to put in place of a range of one text block. */
export interface Splice {
  readonly from: number;
  readonly to: number;
  readonly content: Fragment;
}

/** Reads the content of a text block from start to end, in time that is linear however many cuts are made. */
function cutter(block: Node): (to: number) => Node[] {
  let [index, start, at] = [0, 0, 0];
  return (to) => {
    const pieces: Node[] = [];
    while (at < to) {
      const child = block.child(index);
      const stop = Math.min(to, start + child.nodeSize);
      pieces.push(child.isText ? child.cut(at - start, stop - start) : child);
      at = stop;
      if (at === start + child.nodeSize) [index, start] = [index + 1, at];
    }
    return pieces;
  };
}

/**
 * Makes any number of replacements in one pass. A step for each would copy the document each time, and one
 * replacement of everything would lose the positions that other plugins keep between the matches.
 */
export class SpliceStep extends Step {
  /** `splices` are in document order and do not overlap. */
  constructor(readonly splices: readonly Splice[]) {
    super();
  }

  /** Null if a splice is not within one text block. `removed` is what each took out. */
  private rewrite(doc: Node): { doc: Node; removed: Fragment[] } | null {
    const removed: Fragment[] = [];
    const pending = (): Splice | undefined => this.splices[removed.length];
    const rebuild = (parent: Node, start: number): Node => {
      const children: Node[] = [];
      const end = start + parent.content.size;
      if (parent.isTextblock) {
        const cutTo = cutter(parent);
        for (let splice = pending(); splice && splice.from >= start && splice.to <= end; splice = pending()) {
          for (const node of cutTo(splice.from - start).concat(splice.content.content)) children.push(node);
          removed.push(Fragment.fromArray(cutTo(splice.to - start)));
        }
        return parent.copy(Fragment.fromArray(children.concat(cutTo(end - start))));
      }
      parent.forEach((child, offset) => {
        const isTouched = !child.isLeaf && (pending()?.from ?? Infinity) < start + offset + child.nodeSize;
        children.push(isTouched ? rebuild(child, start + offset + 1) : child);
      });
      return parent.copy(Fragment.fromArray(children));
    };
    const result = rebuild(doc, 0);
    return pending() ? null : { doc: result, removed };
  }

  apply(doc: Node): StepResult {
    const result = this.rewrite(doc);
    return result ? StepResult.ok(result.doc) : StepResult.fail("A replacement is not within one text block");
  }

  override getMap(): StepMap {
    return new StepMap(this.splices.flatMap(({ from, to, content }) => [from, to - from, content.size]));
  }

  invert(doc: Node): Step {
    const removed = this.rewrite(doc)?.removed ?? [];
    let shift = 0;
    return new SpliceStep(
      this.splices.map(({ from, to, content }, index) => {
        const start = from + shift;
        shift += content.size - (to - from);
        return { from: start, to: start + content.size, content: removed[index] ?? Fragment.empty };
      }),
    );
  }

  map(mapping: Mappable): Step | null {
    let last = 0;
    const splices = this.splices.flatMap(({ from, to, content }) => {
      const [start, end] = [mapping.mapResult(from, 1), mapping.mapResult(to, -1)];
      if (start.deletedAcross && end.deletedAcross) return [];
      const mappedFrom = Math.max(last, start.pos);
      last = Math.max(mappedFrom, end.pos);
      return { from: mappedFrom, to: last, content };
    });
    return splices.length ? new SpliceStep(splices) : null;
  }

  toJSON(): unknown {
    const splices = this.splices.map((splice) => ({ ...splice, content: splice.content.toJSON() }));
    return { stepType: "inkframe.splice", splices };
  }

  static override fromJSON(schema: Schema, json: { splices: { from: number; to: number; content: unknown }[] }): Step {
    return new SpliceStep(
      json.splices.map((splice) => ({ ...splice, content: Fragment.fromJSON(schema, splice.content) })),
    );
  }
}

try {
  Step.jsonID("inkframe.splice", SpliceStep);
} catch {
  // The name is taken only where this module has been loaded twice.
}
