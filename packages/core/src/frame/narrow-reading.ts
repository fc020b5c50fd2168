// After the browser has changed some text, ProseMirror reads the DOM around it back. It does not look inside marks, and
// a table's section and a group of blocks are marks, so it would read all of either on each key. This has it look.
// That takes one of its internal methods: should a release lack it, typing in those is only slower.
import { schema } from "inkframe/document";
import type { Node } from "prosemirror-model";
import type { EditorView } from "prosemirror-view";

/** What is used of ProseMirror's description of a drawn node, or of a mark, which has no `node`. */
interface Description {
  readonly node: Node | null;
  readonly children: readonly Description[];
  readonly size: number;
  /** The DOM to read again after the browser has changed a range. `base` is where the content starts. */
  parseRange(this: Description, from: number, to: number, base?: number): unknown;
}

let hooked = false;

/** All views share the method. Those of other schemas are left alone. */
export function readNarrowly(view: EditorView): void {
  const prototype: Partial<Description> = Object.getPrototypeOf(Reflect.get(view, "docView") ?? {});
  const { parseRange } = prototype;
  if (hooked || !parseRange) return;
  hooked = true;
  prototype.parseRange = function (from, to, base = 0) {
    const holdsOurBlocks = this.node?.type.schema === schema && !this.node.inlineContent;
    let start = base;
    for (const child of holdsOurBlocks ? this.children : []) {
      if (!child.node && start <= from && from < to && to <= start + child.size)
        return parseRange.call(child, from, to, start);
      start += child.size;
    }
    return parseRange.call(this, from, to, base);
  };
}
