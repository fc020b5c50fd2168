import { type Command, defineAction, type RichText, registerCommandPlugin } from "inkframe/core";
import { ArrowLeftRight } from "lucide";
import { messages } from "./messages.js";

function toggleCommand(editor: RichText): Command {
  const isActive = (): boolean => editor.editNode?.matches(":dir(rtl)") ?? editor.get("textDir") === "rtl";
  return defineAction({
    run: () => editor.set("textDir", isActive() ? "ltr" : "rtl"),
    isActive,
    worksWhen: ["readOnly"],
  });
}

/** Flips the editor's `textDir`, which is no part of the value. `bidiSupport` sets the direction of blocks. */
export const toggleDir = registerCommandPlugin({
  name: "toggleDir",
  messages,
  command: toggleCommand,
  icon: ArrowLeftRight,
});

export { messages };
