import { Fragment, type Mark, type Node, type Schema } from "prosemirror-model";
import { type Mappable, Step, StepResult, type Transform } from "prosemirror-transform";
import { elementMarks } from "./marks.js";
import { schema } from "./schema.js";

interface Run {
  readonly from: number;
  readonly to: number;
  readonly marks: readonly Mark[];
}

/**
 * Gives runs of inline content exactly these marks, in one pass. ProseMirror's own mark steps can only append to a
 * set, so they can neither put one element around another nor restore the nesting on undo.
 */
class SetMarksStep extends Step {
  /** `runs` are in document order and do not overlap. */
  constructor(readonly runs: readonly Run[]) {
    super();
  }

  get from(): number {
    return this.runs[0]?.from ?? 0;
  }

  get to(): number {
    return this.runs.at(-1)?.to ?? 0;
  }

  /** Rebuilds `doc` with the runs applied, and tells `replaced` the marks that each piece had. */
  private rewrite(doc: Node, replaced?: (run: Run) => void): Node {
    let next = 0;
    const pending = (pos: number): Run | undefined => {
      while ((this.runs[next]?.to ?? Infinity) <= pos) next++;
      return this.runs[next];
    };
    const rebuild = (parent: Node, start: number): Node => {
      const children: Node[] = [];
      parent.forEach((child, offset) => {
        const pos = start + offset;
        const end = pos + child.nodeSize;
        if (!child.isInline) {
          children.push((pending(pos)?.from ?? end) < end ? rebuild(child, pos + 1) : child);
          return;
        }
        for (let at = pos; at < end; ) {
          const run = pending(at);
          const inside = run !== undefined && run.from <= at;
          const stop = Math.min(end, (inside ? run.to : run?.from) ?? end);
          const piece = child.isText ? child.cut(at - pos, stop - pos) : child;
          children.push(inside ? piece.mark(run.marks) : piece);
          if (inside) replaced?.({ from: at, to: stop, marks: child.marks });
          at = stop;
        }
      });
      return parent.copy(Fragment.fromArray(children));
    };
    return rebuild(doc, 0);
  }

  apply(doc: Node): StepResult {
    return StepResult.ok(this.rewrite(doc));
  }

  invert(doc: Node): Step {
    const runs: Run[] = [];
    this.rewrite(doc, (run) => runs.push(run));
    return new SetMarksStep(runs);
  }

  map(mapping: Mappable): Step | null {
    const runs = this.runs
      .map(({ from, to, marks }) => ({ from: mapping.map(from, 1), to: mapping.map(to, -1), marks }))
      .filter(({ from, to }) => from < to);
    return runs.length ? new SetMarksStep(runs) : null;
  }

  toJSON(): unknown {
    const runs = this.runs.map((run) => ({ ...run, marks: run.marks.map((mark) => mark.toJSON()) }));
    return { stepType: "inkframe.setMarks", runs };
  }

  static override fromJSON(target: Schema, json: { runs: { from: number; to: number; marks: unknown[] }[] }): Step {
    return new SetMarksStep(
      json.runs.map((run) => ({ ...run, marks: run.marks.map((mark) => target.markFromJSON(mark)) })),
    );
  }
}

try {
  Step.jsonID("inkframe.setMarks", SetMarksStep);
} catch {
  // A second copy of this module, as after a hot reload, finds the name taken by the first.
}

/** Changes the inline elements on one piece of content, which spans `from` to `to`. Both lists are outermost first. */
export type ElementsChange = (elements: readonly Mark[], from: number, to: number) => readonly Mark[];

/** `marks` with its inline elements replaced. */
export const withElements = (marks: readonly Mark[], elements: readonly Mark[]): readonly Mark[] => [
  ...elements,
  ...marks.filter((mark) => mark.type !== schema.marks.element),
];

/** Applies `change` to each piece of inline content between two positions, as one step. Positions do not move. */
export function changeElements(tr: Transform, from: number, to: number, change: ElementsChange): void {
  const runs: Run[] = [];
  tr.doc.nodesBetween(from, to, (node, pos) => {
    if (!node.isInline) return;
    const range = { from: Math.max(from, pos), to: Math.min(to, pos + node.nodeSize) };
    if (range.from === range.to) return;
    const before = elementMarks(node.marks);
    const after = change(before, range.from, range.to);
    if (after.length !== before.length || after.some((mark, index) => mark !== before[index])) {
      runs.push({ ...range, marks: withElements(node.marks, after) });
    }
  });
  if (runs.length) tr.step(new SetMarksStep(runs));
}
