import { registerPlugin } from "inkframe/core";
import { invalidArgument } from "inkframe/document";
import { FilePlus } from "lucide";
import { messages } from "./messages.js";

export interface NewPageOptions {
  /** The HTML that a new page starts with. Default: none. */
  content: string;
}

export const newPage = registerPlugin<NewPageOptions>({
  name: "newPage",
  setup(context, { content = "" }) {
    if (typeof content !== "string") throw invalidArgument("content", "a string of HTML", content);
    const { editor } = context;
    context.addCommand("newPage", (_state, dispatch) => {
      if (!dispatch) return true;
      editor.replaceValue(content);
      dispatch(editor.state.tr.scrollIntoView());
      return true;
    });
    context.addButton({ command: "newPage", label: editor.translator(messages)("newPage"), icon: FilePlus });
  },
});

export { messages };
