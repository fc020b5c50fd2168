import { defineMessages } from "inkframe/core";

export const messages = defineMessages("textStyle", {
  bold: "Bold",
  italic: "Italic",
  underline: "Underline",
  strikethrough: "Strikethrough",
  subscript: "Subscript",
  superscript: "Superscript",
  inlineCode: "Code",
  removeFormat: "Clear formatting",
});
