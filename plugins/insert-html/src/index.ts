import { defineCommand, insertContent, registerPlugin } from "inkframe/core";
import { invalidArgument } from "inkframe/document";

export const insertHTML = registerPlugin({
  name: "insertHTML",
  setup(context) {
    context.addCommand(
      "insertHTML",
      defineCommand({
        edit(tr, html) {
          if (typeof html !== "string") throw invalidArgument("HTML to insert", "a string", html);
          const { content } = context.editor.parse(html);
          // HTML that the sanitiser emptied is no reason to delete the selection.
          if (content.size || !html) insertContent(tr, content);
        },
      }),
    );
  },
});
