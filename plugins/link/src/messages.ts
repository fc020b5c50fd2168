import { defineMessages } from "inkframe/core";

export const messages = defineMessages("link", {
  unlink: "Remove link",
});
