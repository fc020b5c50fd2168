import { type ButtonSpec, defineCommand, definePlugin, type Format, type Plugin, toggleFormat } from "inkframe/core";
import { Bold, Italic, RemoveFormatting, Strikethrough, Subscript, Superscript, Underline } from "lucide";
import { clearFormatting } from "./clear.js";
import { BOLD, ITALIC, STRIKETHROUGH, SUBSCRIPT, SUPERSCRIPT, UNDERLINE } from "./formats.js";

function formatPlugin(name: string, format: Format, button: Omit<ButtonSpec, "command">): Plugin {
  return definePlugin({
    name,
    setup(context) {
      context.addCommand(name, toggleFormat(format));
      context.addButton({ command: name, ...button });
    },
  });
}

export const bold = formatPlugin("bold", BOLD, { label: "Bold", icon: Bold, shortcut: "Mod-b" });
export const italic = formatPlugin("italic", ITALIC, { label: "Italic", icon: Italic, shortcut: "Mod-i" });
export const underline = formatPlugin("underline", UNDERLINE, {
  label: "Underline",
  icon: Underline,
  shortcut: "Mod-u",
});
export const strikethrough = formatPlugin("strikethrough", STRIKETHROUGH, {
  label: "Strikethrough",
  icon: Strikethrough,
  shortcut: "Mod-Shift-x",
});
export const subscript = formatPlugin("subscript", SUBSCRIPT, {
  label: "Subscript",
  icon: Subscript,
  shortcut: "Mod-,",
});
export const superscript = formatPlugin("superscript", SUPERSCRIPT, {
  label: "Superscript",
  icon: Superscript,
  shortcut: "Mod-.",
});

export const removeFormat = definePlugin({
  name: "removeFormat",
  setup(context) {
    context.addCommand("removeFormat", defineCommand({ edit: clearFormatting }));
    context.addButton({
      command: "removeFormat",
      label: "Clear formatting",
      icon: RemoveFormatting,
      shortcut: "Mod-\\",
    });
  },
});
