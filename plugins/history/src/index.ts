import { registerPlugin } from "inkframe/core";
import { Redo2, Undo2 } from "lucide";
import * as history from "prosemirror-history";
import { messages } from "./messages.js";

// The history and its keys are the editor's own, so that no list of plugins can take undo away.

export const undo = registerPlugin({
  name: "undo",
  setup(context) {
    context.addCommand("undo", history.undo);
    context.addButton({
      command: "undo",
      label: context.editor.translator(messages)("undo"),
      icon: Undo2,
      mirrored: true,
      shortcutHint: "Mod-z",
    });
  },
});

export const redo = registerPlugin({
  name: "redo",
  setup(context) {
    context.addCommand("redo", history.redo);
    context.addButton({
      command: "redo",
      label: context.editor.translator(messages)("redo"),
      icon: Redo2,
      mirrored: true,
      shortcutHint: "Mod-Shift-z",
    });
  },
});

export { messages };
