import { defineCommand, definePlugin, wrapSelection } from "inkframe/core";
import { openDialog } from "inkframe/ui";

declare module "inkframe/core" {
  interface CommandArguments {
    abbreviation: { meaning: string };
  }
}

export const abbreviation = definePlugin({
  name: "abbreviation",
  setup(context) {
    const { editor } = context;
    const command = defineCommand({
      isEnabled: ({ selection }) => !selection.empty,
      edit(tr, argument) {
        const { meaning } = argument as { meaning: string };
        wrapSelection(tr, { tag: "abbr", attributes: [["title", meaning]] });
      },
    });
    const ask = () =>
      openDialog(editor, {
        title: "Abbreviation",
        fields: { meaning: { label: "Stands for", required: true } },
        onSubmit: (values) => editor.execCommand("abbreviation", values),
      });
    context.addCommand("abbreviation", command);
    context.addButton({ command: "abbreviation", label: "Abbreviation", popup: "dialog", activate: ask });
  },
});
