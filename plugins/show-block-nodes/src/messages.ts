import { defineMessages } from "inkframe/core";

export const messages = defineMessages("showBlockNodes", {
  showBlockNodes: "Show blocks",
});
