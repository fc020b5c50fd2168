// Groups exist in the view alone. ProseMirror wraps neighbours that share a mark in one element, so while it draws a
// large node's children, it is shown copies that have such marks. That takes its internal descriptions of what is
// drawn: should a release lack `updateChildren`, documents are drawn without groups.
import { getAttribute, schema } from "inkframe/document";
import { Fragment, type Node } from "prosemirror-model";
import { EditorState } from "prosemirror-state";
import { type Decoration, DecorationSet, type DecorationSource, EditorView } from "prosemirror-view";
import { GROUP_SIZE, type GroupPlan, planGroups } from "./group-plan.js";

/** What is used of ProseMirror's description of a drawn node. */
interface NodeDescription {
  node: Node;
  readonly contentDOM: HTMLElement;
  readonly outerDeco: readonly Decoration[];
  readonly innerDeco: DecorationSource;
  /** Those of a grouped node are its groups, unless it has widgets. */
  readonly children: readonly NodeDescription[];
  /** False for its own node too, where the browser has changed the DOM. */
  matchesNode?(node: Node, outer: readonly Decoration[], inner: DecorationSource): boolean;
  update?(node: Node, outer: readonly Decoration[], inner: DecorationSource, view: EditorView, pos: number): boolean;
  updateChildren(this: NodeDescription, view: EditorView, pos: number): void;
}

interface Drawn {
  readonly plan: GroupPlan;
  readonly decorated: boolean;
}

const drawings = new WeakMap<NodeDescription, Drawn>();
/** The size from which each of our views groups. Other views share the method, and are left alone. */
const thresholds = new WeakMap<object, number>();
let hooked = false;

/** A table's rows cannot be skipped, and some elements look for a child of their own. */
function canGroup({ type, attrs, children }: Node): boolean {
  if (type === schema.nodes.list && attrs.tag === "ol") {
    const isPlain = (item: Node): boolean =>
      item.attrs.tag === "li" && getAttribute(item.attrs.attributes, "value") === null;
    return getAttribute(attrs.attributes, "reversed") === null && children.every(isPlain);
  }
  return (
    [
      schema.nodes.doc,
      schema.nodes.container,
      schema.nodes.list,
      schema.nodes.listItem,
      schema.nodes.tableCell,
    ].includes(type as never) && !/^(details|fieldset)$/.test(attrs.tag)
  );
}

/** A list does not count the items that are skipped, so each group is told its first number. */
function numberGroups(list: HTMLOListElement): void {
  let number = list.start;
  for (const { style, childElementCount } of list.children as Iterable<HTMLElement>) {
    if (style.getPropertyValue("--inkframe-number") !== String(number))
      style.setProperty("--inkframe-number", String(number));
    number += childElementCount;
  }
}

/** Draws the one block that a keystroke changes, where ProseMirror would compare them all. False if it cannot. */
function redrawBlock(
  parent: NodeDescription,
  { marked, replaced }: GroupPlan,
  view: EditorView,
  start: number,
): boolean {
  const { node, outerDeco, innerDeco } = parent;
  if (replaced === null || view.composing || !parent.matchesNode?.(node, outerDeco, innerDeco)) return false;
  let pos = start;
  for (let index = 0; index < replaced; index++) pos += (marked[index] as Node).nodeSize;
  let rest = replaced;
  for (const { children: blocks } of parent.children) {
    if (rest < blocks.length)
      return blocks[rest]?.update?.(marked[replaced] as Node, [], innerDeco, view, pos) === true;
    rest -= blocks.length;
  }
  return false;
}

/** Has the view on `body` draw groups in a document of at least this size, once `hookDrawing` has run. */
export function drawInGroups(body: HTMLElement, threshold: number): void {
  thresholds.set(body, threshold);
}

export function hookDrawing(): void {
  if (hooked) return;
  hooked = true;
  const sample = new EditorView(null, { state: EditorState.create({ schema }) });
  const prototype: Partial<NodeDescription> = Object.getPrototypeOf(Reflect.get(sample, "docView") ?? {});
  sample.destroy();
  const draw = prototype.updateChildren;
  if (!draw) return;
  prototype.updateChildren = function (view, pos) {
    const { node } = this;
    const isLarge =
      node.content.size > 2 * GROUP_SIZE &&
      node.childCount > 1 &&
      view.state.doc.content.size >= (thresholds.get(view.dom) ?? Infinity);
    // Drawing everything again would end a composition.
    const groups = (view.composing ? drawings.has(this) : isLarge) && canGroup(node);
    if (!groups) {
      drawings.delete(this);
      draw.call(this, view, pos);
      return;
    }
    const previous = drawings.get(this);
    const plan = planGroups(node.children, previous?.plan);
    const decorated = this.innerDeco !== DecorationSet.empty;
    drawings.set(this, { plan, decorated });
    if (!decorated && !previous?.decorated && redrawBlock(this, plan, view, pos)) return;
    this.node = node.copy(Fragment.fromArray(plan.marked));
    try {
      draw.call(this, view, pos);
    } finally {
      this.node = node;
    }
    if (node.attrs.tag === "ol") numberGroups(this.contentDOM as HTMLOListElement);
  };
}
