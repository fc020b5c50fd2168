import { type Command, registerPlugin } from "inkframe/core";
import { invalidArgument } from "inkframe/document";
import { addChromeStyle, chromeOf } from "inkframe/ui";
import { TextSearch } from "lucide";
import { keydownHandler } from "prosemirror-keymap";
import { Plugin } from "prosemirror-state";
import css from "./bar.css?inline";
import { searchCommands } from "./commands.js";
import { Finder } from "./finder.js";
import { highlightStyle } from "./highlights.js";
import { messages } from "./messages.js";

export const findReplace = registerPlugin({
  name: "findReplace",
  setup(context) {
    const { editor } = context;
    const t = editor.translator(messages);
    const finder = new Finder(editor);
    const open: Command = (_state, dispatch, _view, text) => {
      if (text !== undefined && typeof text !== "string") throw invalidArgument("text to find", "a string", text);
      if (dispatch) finder.open(text);
      return true;
    };
    open.isActive = () => finder.isOpen;
    open.worksWhen = ["readOnly"];
    context.addCommand("findReplace", open);
    for (const [name, command] of Object.entries(searchCommands(() => finder.search)))
      context.addCommand(name, command);
    context.addButton({
      command: "findReplace",
      label: t("findReplace"),
      icon: TextSearch,
      shortcutHint: "Mod-f",
      activate() {
        if (!finder.isOpen) return void editor.execCommand("findReplace");
        finder.close();
        editor.focus();
      },
    });
    context.addShortcut({ shortcut: "Mod-g", label: t("next") });
    context.addShortcut({ shortcut: "Mod-Shift-g", label: t("previous") });

    // These keys work in read-only content and in the bars above it, neither of which a keymap hears.
    const whenOpen = (action: () => void) => (): boolean => {
      if (!finder.isOpen) return false;
      action();
      return true;
    };
    const keys = keydownHandler({
      "Mod-f": () => editor.execCommand("findReplace"),
      "Mod-g": whenOpen(() => finder.run("findNext")),
      "Mod-Shift-g": whenOpen(() => finder.run("findPrevious")),
      Escape: whenOpen(() => finder.close()),
    });
    const keydown = (event: KeyboardEvent): boolean => {
      const handled = editor.view !== null && !event.isComposing && keys(editor.view, event);
      if (handled) event.preventDefault();
      return handled;
    };
    const { header } = chromeOf(editor);
    header.addEventListener("keydown", keydown);
    context.addProseMirrorPlugin(
      new Plugin({ props: { handleDOMEvents: { keydown: (_view, event) => keydown(event) } } }),
    );

    addChromeStyle(context, css);
    context.addContentStyle(highlightStyle);
    context.on("displayChanged", finder.refreshSoon);
    context.on("close", () => finder.close());
    context.onDestroy(() => {
      header.removeEventListener("keydown", keydown);
      finder.close();
    });
  },
});

export { messages };
