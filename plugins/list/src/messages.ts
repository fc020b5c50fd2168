import { defineMessages } from "inkframe/core";

export const messages = defineMessages("list", {
  insertOrderedList: "Numbered list",
  insertUnorderedList: "Bulleted list",
});
