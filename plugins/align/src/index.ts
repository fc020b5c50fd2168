import {
  type Command,
  defineCommand,
  type Icon,
  type Plugin,
  registerCommandPlugin,
  selectedTextBlocks,
} from "inkframe/core";
import { AlignCenter, AlignJustify, AlignLeft, AlignRight } from "lucide";
import { type Alignment, align, alignmentAt } from "./alignment.js";
import { messages } from "./messages.js";

function alignPlugin(name: keyof typeof messages.english, alignment: Alignment, icon: Icon, shortcut: string): Plugin {
  const command = (): Command =>
    defineCommand({
      edit: (tr, _argument, view) => align(tr, alignment, view),
      isActive: (state, view) => alignmentAt(state, view) === alignment,
      isEnabled: ({ selection }) => selectedTextBlocks(selection).length > 0,
    });
  return registerCommandPlugin({ name, messages, command, icon, shortcut });
}

export const justifyLeft = alignPlugin("justifyLeft", "left", AlignLeft, "Mod-Shift-l");
export const justifyCenter = alignPlugin("justifyCenter", "center", AlignCenter, "Mod-Shift-e");
export const justifyRight = alignPlugin("justifyRight", "right", AlignRight, "Mod-Shift-r");
export const justifyFull = alignPlugin("justifyFull", "justify", AlignJustify, "Mod-Shift-j");

export { messages };
