import { defineAction, registerPlugin } from "inkframe/core";
import { addChromeStyle, addEditorKey, addToChrome, h, renderIcon } from "inkframe/ui";
import { ChevronsDown, ChevronsUp } from "lucide";
import css from "./fold.css?inline";
import { messages } from "./messages.js";

export interface CollapsibleToolbarOptions {
  /** Starts with the toolbar folded away. Default false. */
  collapsed: boolean;
}

export const collapsibleToolbar = registerPlugin<CollapsibleToolbarOptions>({
  name: "collapsibleToolbar",
  setup(context, options) {
    const t = context.editor.translator(messages);
    const button = h("button", { type: "button", class: "tool fold" });
    let collapsed = false;

    function fold(next: boolean): void {
      collapsed = next;
      button.classList.toggle("folded", collapsed);
      button.title = button.ariaLabel = t(collapsed ? "expand" : "collapse");
      button.replaceChildren(collapsed ? t("expand") : "", renderIcon(collapsed ? ChevronsDown : ChevronsUp));
    }

    fold(Boolean(options.collapsed));
    // As on the toolbar, a click leaves the focus in the content.
    button.addEventListener("mousedown", (event) => event.preventDefault());
    button.addEventListener("click", () => fold(!collapsed));
    addChromeStyle(context, css);
    addToChrome(context, "header", button);
    // This key goes on to the toolbar, which has to show to take the focus.
    addEditorKey(context, "Alt-F10", () => {
      fold(false);
      return false;
    });
    const toggle = defineAction({
      run: () => fold(!collapsed),
      isActive: () => collapsed,
      worksWhen: ["readOnly", "suspended"],
    });
    context.addCommand("collapsibleToolbar", toggle);
  },
});

export { messages };
