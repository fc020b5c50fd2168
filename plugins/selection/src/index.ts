import { defineCommand, definePlugin, deleteAtCaret } from "inkframe/core";
import { Delete, TextSelect } from "lucide";
import { AllSelection } from "prosemirror-state";

export const selectAll = definePlugin({
  name: "selectAll",
  setup(context) {
    context.addCommand("selectAll", ({ tr, doc }, dispatch) => {
      dispatch?.(tr.setSelection(new AllSelection(doc)));
      return true;
    });
    context.addButton({ command: "selectAll", label: "Select all", icon: TextSelect, shortcutHint: "Mod-a" });
  },
});

/** The plugin named `delete`. At a caret it acts as Backspace. */
export const deleteContent = definePlugin({
  name: "delete",
  setup(context) {
    context.addCommand("delete", defineCommand({ edit: (tr) => void deleteAtCaret(tr, -1) }));
    context.addButton({ command: "delete", label: "Delete", icon: Delete });
  },
});
