import { registerPlugin } from "inkframe/core";
import { invalidArgument } from "inkframe/document";
import { addChromeStyle, chromeOf } from "inkframe/ui";
import { Plugin } from "prosemirror-state";
import css from "./sticky.css?inline";
import { uncover } from "./uncover.js";

export interface AlwaysShowToolbarOptions {
  /** Room for the page's own fixed header: pixels, or a CSS length such as `"var(--header)"`. Default 0. */
  offset: number | string;
}

export const alwaysShowToolbar = registerPlugin<AlwaysShowToolbarOptions>({
  name: "alwaysShowToolbar",
  setup(context, { offset = 0 }) {
    const { editor } = context;
    const length = Number.isFinite(Number(offset)) ? `${Number(offset)}px` : String(offset);
    if (!CSS.supports("top", length)) throw invalidArgument("offset", "a number of pixels or a CSS length", offset);
    const { style } = chromeOf(editor).header;
    style.setProperty("--sticky-offset", length);
    context.onDestroy(() => style.removeProperty("--sticky-offset"));
    addChromeStyle(context, css);

    function handleScrollToSelection(): boolean {
      // The frame scrolls first.
      queueMicrotask(() => editor.view && uncover(editor, editor.state.selection.head));
      return false;
    }
    context.addProseMirrorPlugin(new Plugin({ props: { handleScrollToSelection } }));
  },
});

export { uncover };
