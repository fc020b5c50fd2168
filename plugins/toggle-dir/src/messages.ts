import { defineMessages } from "inkframe/core";

export const messages = defineMessages("toggleDir", {
  toggleDir: "Edit from right to left",
});
