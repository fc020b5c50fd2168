import { defineCommand, type Format, type Icon, type Plugin, registerCommandPlugin, toggleFormat } from "inkframe/core";
import { Bold, Code, Italic, RemoveFormatting, Strikethrough, Subscript, Superscript, Underline } from "lucide";
import { clearFormatting } from "./clear.js";
import { BOLD, CODE, ITALIC, STRIKETHROUGH, SUBSCRIPT, SUPERSCRIPT, UNDERLINE } from "./formats.js";
import { messages } from "./messages.js";

const formatPlugin = (name: keyof typeof messages.english, format: Format, icon: Icon, shortcut: string): Plugin =>
  registerCommandPlugin({ name, messages, command: () => toggleFormat(format), icon, shortcut });

export const bold = formatPlugin("bold", BOLD, Bold, "Mod-b");
export const italic = formatPlugin("italic", ITALIC, Italic, "Mod-i");
export const underline = formatPlugin("underline", UNDERLINE, Underline, "Mod-u");
export const strikethrough = formatPlugin("strikethrough", STRIKETHROUGH, Strikethrough, "Mod-Shift-x");
export const subscript = formatPlugin("subscript", SUBSCRIPT, Subscript, "Mod-,");
export const superscript = formatPlugin("superscript", SUPERSCRIPT, Superscript, "Mod-.");
export const inlineCode = formatPlugin("inlineCode", CODE, Code, "Mod-e");

export const removeFormat = registerCommandPlugin({
  name: "removeFormat",
  messages,
  command: () => defineCommand({ edit: clearFormatting }),
  icon: RemoveFormatting,
  shortcut: "Mod-\\",
});

export { messages };
