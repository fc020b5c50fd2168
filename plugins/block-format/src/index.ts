import { defineCommand, registerPlugin, selectedTextBlocks } from "inkframe/core";
import { blockFormatAt, formatBlocks } from "./format-block.js";

export const formatBlock = registerPlugin({
  name: "formatBlock",
  setup(context) {
    context.addCommand(
      "formatBlock",
      defineCommand({
        edit: formatBlocks,
        value: blockFormatAt,
        isEnabled: ({ selection }) => selectedTextBlocks(selection).length > 0,
      }),
    );
    for (let level = 0; level <= 6; level++) {
      context.addShortcut({
        shortcut: `Mod-Alt-${level}`,
        command: "formatBlock",
        argument: level ? `h${level}` : "p",
      });
    }
  },
});
