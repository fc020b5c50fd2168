import { type ButtonSpec, defineCommand, definePlugin, type Plugin, selectedTextBlocks } from "inkframe/core";
import { AlignCenter, AlignJustify, AlignLeft, AlignRight } from "lucide";
import { type Alignment, align, alignmentAt } from "./alignment.js";

function alignPlugin(name: string, alignment: Alignment, button: Omit<ButtonSpec, "command">): Plugin {
  return definePlugin({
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
      context.addButton({ command: name, ...button });
    },
  });
}

export const justifyLeft = alignPlugin("justifyLeft", "left", {
  label: "Align left",
  icon: AlignLeft,
  shortcut: "Mod-Shift-l",
});
export const justifyCenter = alignPlugin("justifyCenter", "center", {
  label: "Align center",
  icon: AlignCenter,
  shortcut: "Mod-Shift-e",
});
export const justifyRight = alignPlugin("justifyRight", "right", {
  label: "Align right",
  icon: AlignRight,
  shortcut: "Mod-Shift-r",
});
export const justifyFull = alignPlugin("justifyFull", "justify", {
  label: "Justify",
  icon: AlignJustify,
  shortcut: "Mod-Shift-j",
});
