import { defineMessages } from "inkframe/core";

export const messages = defineMessages("formatPainter", {
  formatPainter: "Format painter",
  copyFormat: "Copy formatting",
  pasteFormat: "Apply copied formatting",
  copied: "Formatting copied. Select the text to apply it to.",
  keptOn: "The format painter stays on until you press Escape.",
});
