import { defineMessages } from "inkframe/core";

export const messages = defineMessages("fullScreen", {
  fullScreen: "Full screen",
  leave: "Leave full screen",
});
