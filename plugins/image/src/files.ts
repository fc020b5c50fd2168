import type { RichText } from "inkframe/core";
import { h } from "inkframe/ui";
import { messages } from "./messages.js";
import { settingsOf } from "./options.js";

/** Why a file is refused, in words for the author, or `""`. */
export function refusalOf(editor: RichText, { name, type, size }: File): string {
  const { accept, maxFileSize } = settingsOf(editor);
  const t = editor.translator(messages);
  const matches = (rule: string): boolean =>
    rule.startsWith(".") ? name.toLowerCase().endsWith(rule) : rule === type || rule === "image/*";
  const rules = accept.toLowerCase().split(/\s*,\s*/);
  if (!type.startsWith("image/") || !rules.some(matches)) return t("wrongType", { name });
  const limit = (maxFileSize / 1e6).toLocaleString(editor.options.language?.lang ?? "en", {
    maximumSignificantDigits: 3,
  });
  return size > maxFileSize ? t("tooLarge", { name, limit }) : "";
}

/** A hidden file input, for a button to click. */
export function createPicker(editor: RichText, multiple: boolean, onPick: (files: File[]) => void): HTMLInputElement {
  const input = h("input", { type: "file", accept: settingsOf(editor).accept, multiple, hidden: true });
  input.addEventListener("change", () => {
    const files = [...(input.files ?? [])];
    // Otherwise the same file could not be picked again.
    input.value = "";
    if (files.length) onPick(files);
  });
  return input;
}

/** Decodes by hand, because a content security policy may forbid fetching `data:`. A damaged URL gives no type. */
export function fromDataURL(url: string): File {
  const comma = url.indexOf(",");
  const header = url.slice(0, comma).toLowerCase();
  const [, type = "", extension = ""] = /^data:(\w+\/(\w+)[^;]*)/.exec(header) ?? [];
  const name = `image.${extension.replace("jpeg", "jpg")}`;
  try {
    const text = decodeURIComponent(url.slice(comma + 1));
    const content = header.endsWith(";base64") ? Uint8Array.from(atob(text), (char) => char.charCodeAt(0)) : text;
    return new File([content], name, { type });
  } catch {
    return new File([], name);
  }
}
