import { defineCommand, insertContent, registerPlugin } from "inkframe/core";
import { attrsWith, createLeaf, elementOf, getAttribute, invalidArgument, withAttribute } from "inkframe/document";
import type { Node } from "prosemirror-model";
import { NodeSelection, type Selection, type Transaction } from "prosemirror-state";

function selectedImage(selection: Selection): Node | null {
  const node = selection.$from.nodeAfter;
  return node && selection.to === selection.from + 1 && elementOf(node).tag === "img" ? node : null;
}

/** Inserts an image, or gives the selected one another source. The schema refuses a source that could run code. */
function setImage(tr: Transaction, source: unknown): void {
  if (typeof source !== "string" || !source.trim()) throw invalidArgument("image URL", "a URL", source);
  const { from } = tr.selection;
  const image = selectedImage(tr.selection);
  if (!image) {
    const attributes = Object.entries({ src: source.trim(), alt: "" });
    insertContent(tr, createLeaf({ tag: "img", attributes, children: [] }));
    return;
  }
  // A browser would go on showing the old picture from `srcset`.
  const attributes = withAttribute(withAttribute(elementOf(image).attributes, "src", source.trim()), "srcset", null);
  tr.setNodeMarkup(from, null, attrsWith(image, attributes));
  tr.setSelection(NodeSelection.create(tr.doc, from));
}

export const insertImage = registerPlugin({
  name: "insertImage",
  setup(context) {
    context.addCommand(
      "insertImage",
      defineCommand({
        edit: setImage,
        value({ selection }) {
          const image = selectedImage(selection);
          return (image && getAttribute(elementOf(image).attributes, "src")) ?? "";
        },
      }),
    );
  },
});
