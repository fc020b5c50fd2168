import { caretNear, defineCommand, registerPlugin } from "inkframe/core";
import { verbatim } from "inkframe/document";
import { chromeOf } from "inkframe/ui";
import { RotateCcw, Save } from "lucide";
import { keydownHandler } from "prosemirror-keymap";
import type { Transaction } from "prosemirror-state";
import { destinationFor, type SaveOptions } from "./destination.js";
import { messages } from "./messages.js";
import { saveCommand } from "./save-command.js";
import { hasUnsavedChanges, savedDocument, savedState } from "./saved-state.js";

export const save = registerPlugin<SaveOptions>({
  name: "save",
  requires: [savedState],
  editorOptions: ["onSave"],
  setup(context, options) {
    const { editor } = context;
    context.addCommand("save", saveCommand(editor, destinationFor(editor, options)));
    context.addButton({ command: "save", label: editor.translator(messages)("save"), icon: Save, shortcut: "Mod-s" });

    // The key works in the toolbar and a source view too, where the browser would offer to save the page.
    const keys = keydownHandler({ "Mod-s": () => editor.execCommand("save") });
    const keydown = (event: KeyboardEvent): void => {
      if (editor.view && keys(editor.view, event)) event.preventDefault();
    };
    const { box } = chromeOf(editor);
    box.addEventListener("keydown", keydown);
    context.onDestroy(() => box.removeEventListener("keydown", keydown));
  },
});

export const cancel = registerPlugin({
  name: "cancel",
  requires: [savedState],
  setup(context) {
    const { editor } = context;
    const t = editor.translator(messages);
    function edit(tr: Transaction): void {
      verbatim(tr).replaceWith(0, tr.doc.content.size, savedDocument(editor).content);
      tr.setSelection(caretNear(tr.doc.resolve(0), 1));
      editor.notify(t("cancelled"));
    }
    context.addCommand("cancel", defineCommand({ edit, isEnabled: () => hasUnsavedChanges(editor) }));
    context.addButton({ command: "cancel", label: t("cancel"), icon: RotateCcw });
  },
});

export type { Destination } from "./destination.js";
export { isSaving, type Outcome, saveTo } from "./saved-state.js";
export { destinationFor, hasUnsavedChanges, messages, type SaveOptions, saveCommand, savedState };
