import { defineMessages } from "inkframe/core";

export const messages = defineMessages("horizontalRule", {
  insertHorizontalRule: "Horizontal rule",
});
