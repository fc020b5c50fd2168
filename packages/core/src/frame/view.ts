import { gridOf, type Page, renderTable } from "inkframe/document";
import type { Node } from "prosemirror-model";
import { type EditorState, Plugin, Selection, TextSelection } from "prosemirror-state";
import { Decoration, DecorationSet, type DirectEditorProps, EditorView, type NodeView } from "prosemirror-view";
import type { Settings } from "../base/settings.js";
import { gapAtHeight } from "../input/gaps.js";
import type { BlockGroups } from "./block-groups.js";
import { readNarrowly } from "./narrow-reading.js";
import { shownAttributes } from "./page.js";

function bodyAttributes(settings: Settings, page: Page | null): Record<string, string> {
  const { bodyClass, label, placeholder, disabled, readOnly, textDir, disableSpellCheck, required, invalidMessage } =
    settings;
  return {
    class: page ? "" : bodyClass,
    role: "textbox",
    "aria-multiline": "true",
    "aria-label": label,
    spellcheck: String(!disableSpellCheck),
    ...(placeholder && { "aria-placeholder": placeholder }),
    ...(disabled && { "aria-disabled": "true" }),
    ...(readOnly && !disabled && { "aria-readonly": "true", tabindex: "0" }),
    ...(required && { "aria-required": "true" }),
    ...(invalidMessage && { "aria-invalid": "true", "aria-description": invalidMessage }),
    ...(textDir && { dir: textDir }),
    ...shownAttributes(page, "body"),
  };
}

function placeholderDecoration({ doc }: EditorState, text: string): DecorationSet | null {
  if (!text || doc.attrs.page || doc.content.size !== 2 || !doc.firstChild?.isTextblock) return null;
  return DecorationSet.create(doc, [Decoration.node(0, 2, { "data-inkframe-placeholder": text })]);
}

/** The view of a table with a caption. Its element has the inner table's attributes, and is redrawn if they change. */
function captionedTableView(node: Node): NodeView {
  const { attributes } = gridOf(node).attrs;
  return { ...renderTable(node), update: (next) => gridOf(next).attrs.attributes === attributes };
}

/** A click beside or below a body that does not fill the frame puts the caret at the nearest text. */
function focusFromMargin(view: EditorView, event: MouseEvent): void {
  const root = view.dom.ownerDocument.documentElement;
  if (event.target !== root || !view.editable) return;
  const { clientWidth, clientHeight } = root.ownerDocument.scrollingElement ?? root;
  if (event.clientX >= clientWidth || event.clientY >= clientHeight) return;
  event.preventDefault();
  const { doc, tr } = view.state;
  const box = view.dom.getBoundingClientRect();
  const left = Math.min(Math.max(event.clientX, box.left + 1), box.right - 1);
  const found = event.clientY < box.bottom ? view.posAtCoords({ left, top: event.clientY }) : null;
  const gap = gapAtHeight(view, found?.pos ?? doc.content.size, event.clientY);
  view.dispatch(tr.setSelection(gap ?? (found ? TextSelection.near(doc.resolve(found.pos)) : Selection.atEnd(doc))));
  view.focus();
}

/** Each way to the DOM of a position shows it, if it is in a hidden group. */
class FrameView extends EditorView {
  /** Undefined while the view is being made. */
  groups: BlockGroups | undefined;

  override nodeDOM(pos: number): globalThis.Node | null {
    const dom = super.nodeDOM(pos);
    this.groups?.reveal(dom);
    return dom;
  }

  override domAtPos(pos: number, side?: number): ReturnType<EditorView["domAtPos"]> {
    const place = super.domAtPos(pos, side);
    this.groups?.reveal(place.node);
    return place;
  }

  override coordsAtPos(pos: number, side = 1): ReturnType<EditorView["coordsAtPos"]> {
    if (this.groups?.hidesFar) this.domAtPos(pos, side);
    return super.coordsAtPos(pos, side);
  }

  /**
   * Also checks that the page's focus is on the frame. ProseMirror asks only whether the body is `activeElement`,
   * which a body is even when nothing in its document has the focus.
   */
  override hasFocus(): boolean {
    const frame = this.dom.ownerDocument.defaultView?.frameElement;
    return super.hasFocus() && (frame?.getRootNode() as Document | undefined)?.activeElement === frame;
  }
}

/** Mounts the view on the frame's body. `settings` is read anew on every update. */
export function createView(
  body: HTMLElement,
  settings: Settings,
  groups: BlockGroups,
  props: DirectEditorProps,
): EditorView {
  const view = new FrameView(
    { mount: body },
    {
      ...props,
      editable: () => !settings.disabled && !settings.readOnly,
      attributes: ({ doc }) => bodyAttributes(settings, doc.attrs.page),
      // ProseMirror asks for decorations before each drawing, which is when `prepare` has to run.
      decorations: (state) => {
        groups.prepare(state);
        return placeholderDecoration(state, settings.placeholder);
      },
      // This runs before the view scrolls. A group that got its real height later would push the caret out of sight.
      plugins: [new Plugin({ view: () => ({ update: () => groups.followSelection() }) })],
      markViews: { blockGroup: groups.draw },
      nodeViews: { captionedTable: captionedTableView },
    },
  );
  view.groups = groups;
  readNarrowly();
  body.ownerDocument.addEventListener("mousedown", (event) => focusFromMargin(view, event));
  return view;
}
