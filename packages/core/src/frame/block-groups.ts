// A keystroke makes the browser walk all the editable DOM that it has laid out. A large document is therefore drawn in
// groups of blocks, and `content-visibility` lets the browser skip those far from the viewport. They stay in the DOM,
// for find, print, selection and assistive technology. Near the viewport a group is a plain block with no containment,
// so margins collapse and floats flow through it.
//
// Groups exist in the view alone. ProseMirror wraps neighbours that share a mark in one element, so while it draws a
// large node's children, it is shown copies that have such marks. That takes one of its internal methods: should a
// release lack it, documents are drawn without groups.
import { getAttribute, schema } from "inkframe/document";
import { Fragment, type Mark, type Node } from "prosemirror-model";
import { EditorState } from "prosemirror-state";
import { EditorView, type MarkView } from "prosemirror-view";
import { GROUP_SIZE, type GroupPlan, planGroups } from "./group-plan.js";

/** What is used of ProseMirror's description of a drawn node. */
interface NodeDescription {
  node: Node;
  contentDOM: HTMLElement;
  updateChildren(this: NodeDescription, view: EditorView, pos: number): void;
}

const NEAR = "1000px";
const plans = new WeakMap<NodeDescription, GroupPlan>();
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

function hookDrawing(): void {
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
    const groups = (view.composing ? plans.has(this) : isLarge) && canGroup(node);
    if (!groups) {
      plans.delete(this);
      draw.call(this, view, pos);
      return;
    }
    const plan = planGroups(node.children, plans.get(this));
    plans.set(this, plan);
    this.node = node.copy(Fragment.fromArray(plan.marked));
    try {
      draw.call(this, view, pos);
    } finally {
      this.node = node;
    }
    if (node.attrs.tag === "ol") numberGroups(this.contentDOM as HTMLOListElement);
  };
}

/** The groups of one view. */
export class BlockGroups {
  private observer: IntersectionObserver | undefined;
  private atCaret: Element[] = [];

  constructor(
    private readonly body: HTMLElement,
    private readonly threshold: number,
  ) {
    thresholds.set(body, threshold);
    body.ownerDocument.addEventListener("selectionchange", () => this.observer && this.followCaret());
  }

  /** Call before the view draws a document. */
  prepare(doc: Node): void {
    if (!hooked && doc.content.size >= this.threshold) hookDrawing();
  }

  readonly draw = ({ attrs }: Mark): MarkView => {
    const dom = this.body.ownerDocument.createElement("inkframe-group");
    dom.style.containIntrinsicBlockSize = `auto ${attrs.height}em`;
    const observer = this.watch();
    observer.observe(dom);
    return {
      dom,
      ignoreMutation: ({ type, target }) => type === "attributes" && target === dom,
      destroy: () => observer.unobserve(dom),
    };
  };

  /** The browser's caret keys pass over skipped content, so the groups beside the caret are never skipped. */
  private followCaret(): void {
    const groups: Element[] = [];
    for (let at = this.body.ownerDocument.getSelection()?.focusNode as Element | null; at; at = at.parentElement) {
      if (at.localName === "inkframe-group")
        groups.push(at, at.previousElementSibling ?? at, at.nextElementSibling ?? at);
    }
    for (const group of [...this.atCaret, ...groups]) {
      if (group.localName === "inkframe-group") group.toggleAttribute("data-caret", groups.includes(group));
    }
    this.atCaret = groups;
  }

  private watch(): IntersectionObserver {
    const frame = this.body.ownerDocument.defaultView as Window & typeof globalThis;
    const follow = (entries: IntersectionObserverEntry[]): void => {
      const parents = new Set(entries.map(({ target }) => target.parentElement));
      // In a flex or grid layout the blocks themselves have to be the items.
      const laysOutItems = [...parents].filter(
        (parent) => parent && /flex|grid/.test(frame.getComputedStyle(parent).display),
      );
      for (const { target, isIntersecting } of entries) {
        target.toggleAttribute("data-near", isIntersecting);
        target.toggleAttribute("data-boxless", laysOutItems.includes(target.parentElement));
      }
    };
    this.observer ??= new frame.IntersectionObserver(follow, {
      rootMargin: NEAR,
      scrollMargin: NEAR,
    } as IntersectionObserverInit);
    return this.observer;
  }
}
