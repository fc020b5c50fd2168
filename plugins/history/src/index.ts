import { definePlugin } from "inkframe/core";
import { Redo2, Undo2 } from "lucide";
import * as history from "prosemirror-history";

// The history and its keys are the editor's own, so that no list of plugins can take undo away.

export const undo = definePlugin({
  name: "undo",
  setup(context) {
    context.addCommand("undo", history.undo);
    context.addButton({ command: "undo", label: "Undo", icon: Undo2, shortcutHint: "Mod-z" });
  },
});

export const redo = definePlugin({
  name: "redo",
  setup(context) {
    context.addCommand("redo", history.redo);
    context.addButton({ command: "redo", label: "Redo", icon: Redo2, shortcutHint: "Mod-Shift-z" });
  },
});
