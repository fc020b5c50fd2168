import { defineMessages } from "inkframe/core";

export const messages = defineMessages("color", {
  foreColor: "Text color",
  hiliteColor: "Highlight color",
});
