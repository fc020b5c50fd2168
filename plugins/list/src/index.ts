import { type Command, defineCommand, registerCommandPlugin } from "inkframe/core";
import { List, ListOrdered } from "lucide";
import { messages } from "./messages.js";
import { canList, inList, type ListTag, toggleList } from "./toggle.js";

const listCommand = (tag: ListTag): Command =>
  defineCommand({
    edit: (tr) => toggleList(tr, tag),
    isActive: (state) => inList(state, tag),
    isEnabled: ({ selection }) => canList(selection),
  });

export const insertOrderedList = registerCommandPlugin({
  name: "insertOrderedList",
  messages,
  command: () => listCommand("ol"),
  icon: ListOrdered,
  shortcut: "Mod-Shift-7",
});

export const insertUnorderedList = registerCommandPlugin({
  name: "insertUnorderedList",
  messages,
  command: () => listCommand("ul"),
  icon: List,
  mirrored: true,
  shortcut: "Mod-Shift-8",
});

export { messages };
