import { defineMessages } from "inkframe/core";

export const messages = defineMessages("collapsibleToolbar", {
  collapse: "Hide toolbar",
  expand: "Show toolbar",
});
