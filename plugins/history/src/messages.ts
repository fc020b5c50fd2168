import { defineMessages } from "inkframe/core";

export const messages = defineMessages("history", {
  undo: "Undo",
  redo: "Redo",
});
