import { definePlugin, toggleFormat } from "inkframe/core";

export const highlight = definePlugin({
  name: "highlight",
  setup(context) {
    context.addCommand("highlight", toggleFormat({ tag: "mark" }));
    context.addButton({ command: "highlight", label: "Highlight", shortcut: "Mod-Shift-h" });
  },
});
