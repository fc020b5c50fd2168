// Events stop at a frame's edge. A page expects some from its fields, to close a menu or a modal, or for a shortcut.
import { Plugin } from "prosemirror-state";
import type { EditorView } from "prosemirror-view";

type PageWindow = Window & typeof globalThis;

/** The keys that mean nothing to a text field, unless a plugin has taken them. */
const isForPage = ({ key, ctrlKey, metaKey, altKey, isComposing }: KeyboardEvent): boolean =>
  !isComposing && (key === "Escape" || ((ctrlKey || metaKey) && !altKey && /^(Enter|[^acvx])$/i.test(key)));

/** The browser closes a dialog or popover only for a real key in its own window. */
function closeEnclosing(field: Element): void {
  const outer = field.closest<HTMLElement>("dialog:modal,[popover]:popover-open:not([popover=manual])");
  const { host } = field.getRootNode() as Partial<ShadowRoot>;
  if (!outer) {
    if (host) closeEnclosing(host);
  } else if (outer.popover) {
    outer.hidePopover();
  } else if (
    outer.getAttribute("closedby") !== "none" &&
    outer.dispatchEvent(new Event("cancel", { cancelable: true }))
  ) {
    (outer as HTMLDialogElement).close();
  }
}

/** Raises the frame's clicks and unused keys again on the element that `field` gives. It must be the last plugin. */
export function pageEventsPlugin(field: () => Element): Plugin {
  /** False if the page cancelled it. */
  function repeat(
    type: "KeyboardEvent" | "MouseEvent" | "PointerEvent",
    event: UIEvent,
    changes: object = {},
  ): boolean {
    const page = field().ownerDocument.defaultView as PageWindow;
    // An event has every member of the dictionary that makes one.
    const init = new Proxy(changes, { get: (own, name) => Reflect.get(name in own ? own : event, name) });
    return field().dispatchEvent(new page[type](event.type, init));
  }

  function repeatPointer({ dom }: EditorView, event: MouseEvent): void {
    const box = dom.ownerDocument.defaultView?.frameElement?.getBoundingClientRect();
    const place = box && { clientX: box.left + event.clientX, clientY: box.top + event.clientY };
    repeat(event.type.startsWith("pointer") ? "PointerEvent" : "MouseEvent", event, place);
  }

  /** True if the page took the key. */
  function passKey(event: KeyboardEvent): boolean {
    if (!isForPage(event)) return false;
    if (!repeat("KeyboardEvent", event)) return true;
    if (event.key === "Escape") closeEnclosing(field());
    return false;
  }

  return new Plugin({
    props: { handleKeyDown: (_view, event) => passKey(event) },
    view(view) {
      const lifetime = new AbortController();
      const { ownerDocument } = view.dom;
      for (const type of ["pointerdown", "mousedown", "pointerup", "mouseup", "click"] as const)
        ownerDocument.addEventListener(type, (event) => repeatPointer(view, event), { signal: lifetime.signal });
      // ProseMirror gives no keys to plugins while the content cannot be edited.
      ownerDocument.addEventListener(
        "keydown",
        (event) => !view.editable && !event.defaultPrevented && passKey(event) && event.preventDefault(),
        { signal: lifetime.signal },
      );
      return { destroy: () => lifetime.abort() };
    },
  });
}
