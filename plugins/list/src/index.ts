import { type ButtonSpec, defineCommand, definePlugin, type Plugin } from "inkframe/core";
import { List, ListOrdered } from "lucide";
import { canList, inList, type ListTag, toggleList } from "./toggle.js";

function listPlugin(name: string, tag: ListTag, button: Omit<ButtonSpec, "command">): Plugin {
  return definePlugin({
    name,
    setup(context) {
      context.addCommand(
        name,
        defineCommand({
          edit: (tr) => toggleList(tr, tag),
          isActive: (state) => inList(state, tag),
          isEnabled: ({ selection }) => canList(selection),
        }),
      );
      context.addButton({ command: name, ...button });
    },
  });
}

export const insertOrderedList = listPlugin("insertOrderedList", "ol", {
  label: "Numbered list",
  icon: ListOrdered,
  shortcut: "Mod-Shift-7",
});
export const insertUnorderedList = listPlugin("insertUnorderedList", "ul", {
  label: "Bulleted list",
  icon: List,
  shortcut: "Mod-Shift-8",
});
