import { defineMessages } from "inkframe/core";

export const messages = defineMessages("tabIndent", {
  tabIndent: "Indent with Tab",
  turnedOn: "Tab now indents. To leave the editor, press Escape and then Tab.",
  leave: "Leave the editor while Tab indents",
});
