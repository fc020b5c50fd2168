import { defineCommand, deleteAtCaret, registerPlugin } from "inkframe/core";
import { Delete, TextSelect } from "lucide";
import { AllSelection, type Transaction } from "prosemirror-state";
import { messages } from "./messages.js";

export const selectAll = registerPlugin({
  name: "selectAll",
  setup(context) {
    const edit = (tr: Transaction): void => void tr.setSelection(new AllSelection(tr.doc));
    context.addCommand("selectAll", defineCommand({ edit, worksWhen: ["readOnly"] }));
    context.addButton({
      command: "selectAll",
      label: context.editor.translator(messages)("selectAll"),
      icon: TextSelect,
      shortcutHint: "Mod-a",
    });
  },
});

/** The plugin named `delete`. At a caret it acts as Backspace. */
export const deleteContent = registerPlugin({
  name: "delete",
  setup(context) {
    context.addCommand("delete", defineCommand({ edit: (tr) => void deleteAtCaret(tr, -1) }));
    context.addButton({ command: "delete", label: context.editor.translator(messages)("delete"), icon: Delete });
  },
});

export { messages };
