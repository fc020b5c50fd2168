// A keystroke makes the browser walk all the editable DOM that it has laid out. A large document is therefore drawn in
// groups of blocks, and `content-visibility` lets the browser skip those far from the viewport. They stay in the DOM,
// for find, print, selection and assistive technology. Near the viewport a group is a plain block with no containment,
// so margins collapse and floats flow through it.
//
// The browser never skips what is selected, so Select all would have it lay out the whole document. While the author
// works with so wide a selection, the far groups are hidden outright, and keep their heights.
import type { Mark } from "prosemirror-model";
import type { EditorState } from "prosemirror-state";
import type { MarkView } from "prosemirror-view";
import { patchFragments } from "../base/prosemirror-internals.js";
import { drawInGroups, hookDrawing, TABLE_WEIGHT } from "./group-drawing.js";
import { GROUP_SIZE } from "./group-plan.js";

/** How far outside the viewport a group still counts as near it. */
const NEAR = "1000px";

/** From this size on, a selection is wide. */
const WIDE = 10 * GROUP_SIZE;

const isGroup = (node: Element | null): node is Element => node?.localName === "inkframe-group";

/** The groups around a DOM node, with their neighbours. */
function groupsAround(node: Node | null | undefined): Element[] {
  const groups: (Element | null)[] = [];
  for (let at = node as Element | null; at; at = at.parentElement) {
    if (isGroup(at)) groups.push(at, at.previousElementSibling, at.nextElementSibling);
  }
  return groups.filter(isGroup);
}

/** Makes the group elements of one view, and flags those near the viewport or the caret, which must be laid out. */
export class BlockGroups {
  private observer: IntersectionObserver | undefined;
  /** Whether far groups are hidden, and not just skipped. */
  hidesFar = false;
  private flagged = new Set<Element>();
  private isSelectionWide = false;

  constructor(
    private readonly body: HTMLElement,
    private readonly threshold: number,
    private readonly mayHide: () => boolean,
  ) {
    drawInGroups(body, threshold);
    body.ownerDocument.addEventListener("selectionchange", () => this.followSelection());
  }

  /** Call before the view draws a state. */
  prepare({ doc, selection }: EditorState): void {
    this.isSelectionWide = selection.to - selection.from >= WIDE;
    if (doc.content.size * TABLE_WEIGHT < this.threshold) return;
    hookDrawing();
    patchFragments();
    // Far groups are hidden before the browser gets a wide selection, and shown only once it has given that up.
    if (this.isSelectionWide) this.hideOrShowFar();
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

  /**
   * Flags the groups at the selection's ends and their neighbours to be laid out, because arrow keys jump over content
   * that is not. Call after the view has drawn a state, and when `mayHide` has a new answer.
   */
  followSelection(): void {
    if (!this.observer && !this.hidesFar) return;
    this.hideOrShowFar();
    const selection = this.body.ownerDocument.getSelection();
    const wanted = groupsAround(selection?.focusNode);
    if (this.hidesFar) wanted.push(...groupsAround(selection?.anchorNode), ...this.flagged);
    const groups = new Set(wanted);
    for (const group of [...this.flagged, ...groups]) group.toggleAttribute("data-caret", groups.has(group));
    this.flagged = groups;
  }

  /** Shows a node that a plugin has asked the view for, as the plugin may measure it or read its style. */
  reveal(node: Node | null): void {
    if (!this.hidesFar) return;
    for (const group of groupsAround(node)) {
      group.toggleAttribute("data-caret", true);
      this.flagged.add(group);
    }
  }

  private hideOrShowFar(): void {
    this.hidesFar = this.isSelectionWide && this.mayHide();
    this.body.ownerDocument.documentElement.toggleAttribute("data-inkframe-hides-far", this.hidesFar);
  }

  private watch(): IntersectionObserver {
    const frame = this.body.ownerDocument.defaultView as Window & typeof globalThis;
    const follow = (entries: IntersectionObserverEntry[]): void => {
      const parents = new Set(entries.map(({ target }) => target.parentElement));
      // In a flex or grid parent a group gets no box, so that its blocks remain the layout's items.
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
