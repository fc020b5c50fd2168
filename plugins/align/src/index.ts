import { type ButtonSpec, defineCommand, type Plugin, registerPlugin, selectedTextBlocks } from "inkframe/core";
import { AlignCenter, AlignJustify, AlignLeft, AlignRight } from "lucide";
import { type Alignment, align, alignmentAt } from "./alignment.js";
import { messages } from "./messages.js";

function alignPlugin(
  name: keyof typeof messages.english,
  alignment: Alignment,
  button: Omit<ButtonSpec, "command" | "label">,
): Plugin {
  return registerPlugin({
    name,
    setup(context) {
      context.addCommand(
        name,
        defineCommand({
          edit: (tr, _argument, view) => align(tr, alignment, view),
          isActive: (state, view) => alignmentAt(state, view) === alignment,
          isEnabled: ({ selection }) => selectedTextBlocks(selection).length > 0,
        }),
      );
      context.addButton({ command: name, label: context.editor.translator(messages)(name), ...button });
    },
  });
}

export const justifyLeft = alignPlugin("justifyLeft", "left", {
  icon: AlignLeft,
  shortcut: "Mod-Shift-l",
});
export const justifyCenter = alignPlugin("justifyCenter", "center", {
  icon: AlignCenter,
  shortcut: "Mod-Shift-e",
});
export const justifyRight = alignPlugin("justifyRight", "right", {
  icon: AlignRight,
  shortcut: "Mod-Shift-r",
});
export const justifyFull = alignPlugin("justifyFull", "justify", {
  icon: AlignJustify,
  shortcut: "Mod-Shift-j",
});

export { messages };
