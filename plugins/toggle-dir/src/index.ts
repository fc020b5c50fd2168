import { defineCommand, registerPlugin } from "inkframe/core";
import { ArrowLeftRight } from "lucide";
import { messages } from "./messages.js";

/** Flips the editor's `textDir`, which is no part of the value. `bidiSupport` sets the direction of blocks. */
export const toggleDir = registerPlugin({
  name: "toggleDir",
  setup(context) {
    const { editor } = context;
    const isRightToLeft = (): boolean => editor.editNode?.matches(":dir(rtl)") ?? editor.get("textDir") === "rtl";
    context.addCommand(
      "toggleDir",
      defineCommand({
        edit: () => void editor.set("textDir", isRightToLeft() ? "ltr" : "rtl"),
        isActive: isRightToLeft,
        worksWhen: ["readOnly"],
      }),
    );
    context.addButton({ command: "toggleDir", label: editor.translator(messages)("toggleDir"), icon: ArrowLeftRight });
  },
});

export { messages };
