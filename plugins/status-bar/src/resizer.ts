import type { PluginContext } from "inkframe/core";
import { h, renderIcon, setAttribute } from "inkframe/ui";
import { messages } from "./messages.js";

const LEAST = 60;
const MOST = 10_000;
const KEY_STEPS: Record<string, number> = { ArrowUp: -20, ArrowDown: 20, PageUp: -100, PageDown: 100, Home: -MOST };
const GRIP = [["path", { d: "M19 9 9 19M19 15l-4 4" }]] as const;

/** A handle that sets the editor's `height`. Enter or a double click brings back the height that it had before. */
export function createResizer(context: PluginContext): HTMLElement {
  const { editor } = context;
  const t = editor.translator(messages);
  const attributes = {
    class: "resizer",
    role: "separator",
    tabindex: 0,
    "aria-label": t("resize"),
    title: t("resize"),
  };
  const handle = h("div", attributes, renderIcon(GRIP, true));
  let original: string | undefined;
  let grip: { y: number; height: number } | undefined;

  function announce(height: number): void {
    const range = { now: height, min: Math.min(LEAST, height), max: Math.max(MOST, height) };
    for (const [name, value] of Object.entries(range)) setAttribute(handle, `aria-value${name}`, String(value));
    setAttribute(handle, "aria-valuetext", t("pixels", { count: height }));
  }

  function resize(height: number): void {
    original ??= editor.get("height");
    editor.set("height", `${Math.round(Math.min(MOST, Math.max(LEAST, height)))}px`);
  }

  function reset(): void {
    if (original !== undefined) editor.set("height", original);
    original = undefined;
  }

  // The content keeps the focus.
  handle.addEventListener("mousedown", (event) => event.preventDefault());
  handle.addEventListener("pointerdown", ({ button, pointerId, clientY }) => {
    if (button !== 0) return;
    grip = { y: clientY, height: editor.iframe.offsetHeight };
    handle.setPointerCapture(pointerId);
  });
  handle.addEventListener("pointermove", ({ clientY }) => {
    if (grip && (clientY !== grip.y || original !== undefined)) resize(grip.height + clientY - grip.y);
  });
  handle.addEventListener("lostpointercapture", () => {
    grip = undefined;
  });
  handle.addEventListener("dblclick", reset);
  handle.addEventListener("keydown", (event) => {
    const step = KEY_STEPS[event.key];
    if (step) resize(editor.iframe.offsetHeight + step);
    else if (event.key === "Enter") reset();
    else if (event.key === "Escape") editor.focus();
    else return;
    event.preventDefault();
    event.stopPropagation();
    handle.scrollIntoView({ block: "nearest" });
  });

  announce(0);
  const observer = new ResizeObserver(() => announce(editor.iframe.offsetHeight));
  observer.observe(editor.iframe);
  context.onDestroy(() => observer.disconnect());
  return handle;
}
