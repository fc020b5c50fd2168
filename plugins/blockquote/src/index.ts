import { defineCommand, registerPlugin } from "inkframe/core";
import { isQuoted, quoteBlocks, unquoteBlocks } from "inkframe/plugins/block-format";
import { Quote } from "lucide";
import { messages } from "./messages.js";

export const blockquote = registerPlugin({
  name: "blockquote",
  setup(context) {
    context.addCommand(
      "blockquote",
      defineCommand({ isActive: isQuoted, edit: (tr) => (isQuoted(tr) ? unquoteBlocks(tr) : quoteBlocks(tr)) }),
    );
    context.addButton({
      command: "blockquote",
      label: context.editor.translator(messages)("blockquote"),
      icon: Quote,
      shortcut: "Mod-Shift-9",
    });
  },
});

export { messages };
