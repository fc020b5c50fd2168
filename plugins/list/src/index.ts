import { type ButtonSpec, defineCommand, type Plugin, registerPlugin } from "inkframe/core";
import { List, ListOrdered } from "lucide";
import { messages } from "./messages.js";
import { canList, inList, type ListTag, toggleList } from "./toggle.js";

function listPlugin(
  name: keyof typeof messages.english,
  tag: ListTag,
  button: Omit<ButtonSpec, "command" | "label">,
): Plugin {
  return registerPlugin({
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
      context.addButton({ command: name, label: context.editor.translator(messages)(name), ...button });
    },
  });
}

export const insertOrderedList = listPlugin("insertOrderedList", "ol", {
  icon: ListOrdered,
  shortcut: "Mod-Shift-7",
});
export const insertUnorderedList = listPlugin("insertUnorderedList", "ul", {
  icon: List,
  mirrored: true,
  shortcut: "Mod-Shift-8",
});

export { messages };
