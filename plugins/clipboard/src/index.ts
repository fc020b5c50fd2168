// Buttons for the clipboard. The keys and the browser's menu need no plugin and no permission; a script does.

import { type Command, deleteSelection, describeShortcut, type RichText, registerCommandPlugin } from "inkframe/core";
import { ClipboardPaste, Copy, Scissors } from "lucide";
import type { EditorView } from "prosemirror-view";
import { messages } from "./messages.js";

const SHORTCUTS = { cut: "Mod-x", copy: "Mod-c", paste: "Mod-v" } as const;

const windowOf = (view: EditorView): Window & typeof globalThis =>
  view.dom.ownerDocument.defaultView as Window & typeof globalThis;

async function writeSelection(view: EditorView): Promise<void> {
  const { dom, text } = view.serializeForClipboard(view.state.selection.content());
  const flavours = Object.entries({ "text/html": dom.innerHTML, "text/plain": text });
  const item = new ClipboardItem(
    Object.fromEntries(flavours.map(([type, data]) => [type, new Blob([data], { type })])),
  );
  await navigator.clipboard.write([item]);
}

async function cutSelection(view: EditorView): Promise<void> {
  const { doc, selection } = view.state;
  await writeSelection(view);
  // Only what is now on the clipboard may go.
  if (view.isDestroyed || !view.editable || view.state.doc !== doc || !view.state.selection.eq(selection)) return;
  const { tr } = view.state;
  deleteSelection(tr);
  view.dispatch(tr.scrollIntoView().setMeta("uiEvent", "cut"));
}

/** Raises the event that the key would, so that every paste handler sees the two alike. */
async function pasteClipboard(view: EditorView): Promise<void> {
  const { DataTransfer, Event } = windowOf(view);
  const clipboardData = new DataTransfer();
  for (const item of await navigator.clipboard.read()) {
    for (const type of item.types) {
      const blob = await item.getType(type);
      if (type.startsWith("text/")) clipboardData.setData(type, await blob.text());
      else clipboardData.items.add(new File([blob], type.replace("/", "."), { type }));
    }
  }
  // Firefox's ClipboardEvent constructor ignores the data that it is given.
  view.dom.dispatchEvent(Object.assign(new Event("paste", { bubbles: true, cancelable: true }), { clipboardData }));
}

function clipboardCommand(
  editor: RichText,
  name: keyof typeof SHORTCUTS,
  run: (view: EditorView) => Promise<void>,
): Command {
  const command: Command = (state, dispatch, view) => {
    if (!view || (name !== "paste" && state.selection.empty)) return false;
    const explain = (): void =>
      editor.notify(editor.translator(messages)("denied", { keys: describeShortcut(SHORTCUTS[name], editor).text }));
    if (dispatch) run(view).catch(explain);
    return true;
  };
  command.worksWhen = name === "copy" ? ["readOnly"] : [];
  return command;
}

export const cut = registerCommandPlugin({
  name: "cut",
  messages,
  command: (editor) => clipboardCommand(editor, "cut", cutSelection),
  icon: Scissors,
  shortcutHint: SHORTCUTS.cut,
});

export const copy = registerCommandPlugin({
  name: "copy",
  messages,
  command: (editor) => clipboardCommand(editor, "copy", writeSelection),
  icon: Copy,
  shortcutHint: SHORTCUTS.copy,
});

export const paste = registerCommandPlugin({
  name: "paste",
  messages,
  command: (editor) => clipboardCommand(editor, "paste", pasteClipboard),
  icon: ClipboardPaste,
  shortcutHint: SHORTCUTS.paste,
});

export { messages };
