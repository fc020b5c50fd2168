import type { RichText } from "inkframe/core";
import { messages } from "./messages.js";

const withPlainNewlines = (text: string): string => text.replace(/\r\n?/g, "\n");

/** Replaces one entry, leaving the order and any others of the same name as they are. */
function replaceEntry(data: FormData, name: string, stale: string, fresh: string): void {
  const entries = [...data];
  const entry = entries.find(
    ([key, value]) => key === name && typeof value === "string" && withPlainNewlines(value) === stale,
  );
  if (!entry) return;
  entry[1] = fresh;
  for (const [key] of entries) data.delete(key);
  for (const [key, value] of entries) data.append(key, value);
}

/**
 * Makes a textarea submit its editor's content. The value is written when it may be wanted, not on each keystroke.
 * Returns a function that undoes all of it.
 */
export function connectTextarea(editor: RichText, textarea: HTMLTextAreaElement): () => void {
  const controller = new AbortController();

  /** False where an outgoing filter failed, which the editor has then reported. */
  function sync(): boolean {
    try {
      textarea.value = editor.getValue();
      return true;
    } catch {
      return false;
    }
  }

  // Capturing at the root finds the form whichever it is, and comes before the page's own listeners on it.
  function onOwnForm<Type extends "submit" | "formdata" | "reset">(
    type: Type,
    listener: (event: HTMLElementEventMap[Type]) => void,
  ): void {
    const roots = new Set([textarea.getRootNode(), textarea.ownerDocument]);
    const own = (event: Event): void => {
      if (event.target === textarea.form) listener(event as HTMLElementEventMap[Type]);
    };
    for (const root of roots) root.addEventListener(type, own, { capture: true, signal: controller.signal });
  }

  onOwnForm("submit", (event) => {
    if (textarea.matches(":disabled")) return;
    // Sending an older or incomplete text would look like a save and lose the author's work.
    const problem = sync() ? editor.submitHold : editor.translator(messages)("notSent");
    if (!problem) return;
    event.preventDefault();
    event.stopImmediatePropagation();
    editor.notify(problem);
  });

  // `form.submit()` and `new FormData(form)` raise no submit event, and have read the textarea already.
  onOwnForm("formdata", ({ formData }) => {
    const stale = textarea.value;
    if (textarea.matches(":disabled") || !sync() || textarea.value === stale) return;
    replaceEntry(formData, textarea.name, stale, textarea.value);
  });

  onOwnForm("reset", (event) => {
    const { form } = textarea;
    const reset = (last: Event): void => {
      if (last === event && !event.defaultPrevented) editor.setValue(textarea.defaultValue);
    };
    // Added now, this runs after the form's other listeners, any of which may cancel the reset.
    form?.addEventListener("reset", reset, { once: true, signal: controller.signal });
  });

  textarea.addEventListener("focus", () => editor.focus(), { signal: controller.signal });
  const unsubscribers = [
    editor.on("change", (value) => {
      textarea.value = value;
    }),
    // Validation comes before the submit event, and has to see whether there is content.
    editor.on("displayChanged", () => {
      if (textarea.required && editor.isEmpty !== (textarea.value === "")) sync();
    }),
  ];
  return () => {
    controller.abort();
    for (const unsubscribe of unsubscribers) unsubscribe();
  };
}

export { messages };
