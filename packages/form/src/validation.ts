import { type Link, onAbort, override } from "./field.js";
import { messages } from "./messages.js";
import { hasContent, textLength } from "./text-length.js";
import type { FieldValue } from "./value.js";

/**
 * Judges the editor's text by the field's constraints, and leaves the rest to the browser's own validation. Returns a
 * function that judges it again, for when a constraint has changed.
 */
export function validate(link: Link, value: FieldValue): () => void {
  const { editor, field, signal } = link;
  const t = editor.translator(messages);
  const setValidity = field.setCustomValidity.bind(field);
  let hostMessage = field.validity.customError ? field.validationMessage : "";
  let hasDocument = false;

  function problem(): string {
    const { required, minLength, maxLength } = field;
    if (!hasDocument || (!required && minLength < 0 && maxLength < 0)) return "";
    const { doc } = editor.state;
    // The browser's own check for a missing value needs to see whether there is one.
    if (required && editor.isEmpty !== (value.native === "")) value.sync();
    if (!hasContent(doc)) return required && !editor.isEmpty ? t("required") : "";
    const length = textLength(doc);
    if (length < minLength) return t("tooShort", { limit: minLength, length });
    return maxLength >= 0 && length > maxLength ? t("tooLong", { limit: maxLength, length }) : "";
  }

  function judge(): void {
    setValidity(hostMessage || problem());
    if (editor.get("invalidMessage") === shown && shown) show();
  }

  let shown = "";
  function show(): void {
    shown = field.validationMessage;
    editor.set("invalidMessage", shown);
  }

  override(link, "setCustomValidity", {
    writable: true,
    value(message: unknown) {
      hostMessage = String(message);
      judge();
    },
  });
  const judgeDocument = (): void => {
    hasDocument = true;
    judge();
  };
  onAbort(signal, editor.on("clean", judgeDocument));
  onAbort(signal, editor.on("input", judgeDocument));
  onAbort(signal, () => setValidity(hostMessage));

  // `checkValidity` raises this too, silently. Only the field that the browser reports then gets the focus.
  let justFailed = false;
  const noteFailure = (): void => {
    justFailed = true;
    setTimeout(() => {
      justFailed = false;
    });
  };
  const passFocusOn = (): void => {
    if (justFailed) {
      show();
      // The browser is about to point its own message at the concealed field, and drops it when that loses the focus.
      setTimeout(() => signal.aborted || editor.focus());
    } else {
      editor.focus();
    }
  };
  field.addEventListener("invalid", noteFailure, { signal });
  field.addEventListener("focus", passFocusOn, { signal });
  return judge;
}
