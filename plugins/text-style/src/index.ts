import { type ButtonSpec, defineCommand, type Format, type Plugin, registerPlugin, toggleFormat } from "inkframe/core";
import { Bold, Code, Italic, RemoveFormatting, Strikethrough, Subscript, Superscript, Underline } from "lucide";
import { clearFormatting } from "./clear.js";
import { BOLD, CODE, ITALIC, STRIKETHROUGH, SUBSCRIPT, SUPERSCRIPT, UNDERLINE } from "./formats.js";
import { messages } from "./messages.js";

function formatPlugin(
  name: keyof typeof messages.english,
  format: Format,
  button: Omit<ButtonSpec, "command" | "label">,
): Plugin {
  return registerPlugin({
    name,
    setup(context) {
      context.addCommand(name, toggleFormat(format));
      context.addButton({ command: name, label: context.editor.translator(messages)(name), ...button });
    },
  });
}

export const bold = formatPlugin("bold", BOLD, { icon: Bold, shortcut: "Mod-b" });
export const italic = formatPlugin("italic", ITALIC, { icon: Italic, shortcut: "Mod-i" });
export const underline = formatPlugin("underline", UNDERLINE, {
  icon: Underline,
  shortcut: "Mod-u",
});
export const strikethrough = formatPlugin("strikethrough", STRIKETHROUGH, {
  icon: Strikethrough,
  shortcut: "Mod-Shift-x",
});
export const subscript = formatPlugin("subscript", SUBSCRIPT, {
  icon: Subscript,
  shortcut: "Mod-,",
});
export const superscript = formatPlugin("superscript", SUPERSCRIPT, {
  icon: Superscript,
  shortcut: "Mod-.",
});
export const inlineCode = formatPlugin("inlineCode", CODE, { icon: Code, shortcut: "Mod-e" });

export const removeFormat = registerPlugin({
  name: "removeFormat",
  setup(context) {
    context.addCommand("removeFormat", defineCommand({ edit: clearFormatting }));
    context.addButton({
      command: "removeFormat",
      label: context.editor.translator(messages)("removeFormat"),
      icon: RemoveFormatting,
      shortcut: "Mod-\\",
    });
  },
});

export { messages };
