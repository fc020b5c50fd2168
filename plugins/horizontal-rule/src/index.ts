import { defineCommand, insertBlockBreak, insertContent, registerPlugin } from "inkframe/core";
import { schema } from "inkframe/document";
import { Minus } from "lucide";
import type { Transaction } from "prosemirror-state";
import { messages } from "./messages.js";

function insertRule(tr: Transaction): void {
  insertContent(tr, schema.nodes.blockLeaf.create());
  // With no text after the rule, the author gets a line to go on in.
  if (!tr.selection.$from.parent.isTextblock) insertBlockBreak(tr);
}

export const insertHorizontalRule = registerPlugin({
  name: "insertHorizontalRule",
  setup(context) {
    context.addCommand("insertHorizontalRule", defineCommand({ edit: insertRule }));
    context.addButton({
      command: "insertHorizontalRule",
      label: context.editor.translator(messages)("insertHorizontalRule"),
      icon: Minus,
    });
  },
});

export { messages };
