import { defineCommand, insertBlockBreak, insertContent, registerPlugin } from "inkframe/core";
import { schema } from "inkframe/document";
import { SquareSplitVertical } from "lucide";
import type { Transaction } from "prosemirror-state";
import css from "./content.css?inline";
import { messages } from "./messages.js";

/** dojox's markup, less the line that a browser would draw and print. */
const PAGE_BREAK = {
  tag: "hr",
  attributes: Object.entries({ class: "dijitEditorPageBreak", style: "page-break-after: always; border: 0;" }),
  children: [],
};

function insertPageBreak(tr: Transaction): void {
  insertContent(tr, schema.nodes.blockLeaf.create({ markup: PAGE_BREAK }));
  if (!tr.selection.$from.parent.isTextblock) insertBlockBreak(tr);
}

export const pageBreak = registerPlugin({
  name: "pageBreak",
  setup(context) {
    const label = context.editor.translator(messages)("pageBreak");
    context.addCommand("pageBreak", defineCommand({ edit: insertPageBreak }));
    context.addButton({ command: "pageBreak", label, icon: SquareSplitVertical, shortcut: "Mod-Shift-Enter" });
    context.addContentStyle(`${css}hr{--inkframe-page-break:"${CSS.escape(label)}"}`);
  },
});

export { messages };
