import { defineMessages } from "inkframe/core";

export const messages = defineMessages("newPage", {
  newPage: "New page",
});
