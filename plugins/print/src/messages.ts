import { defineMessages } from "inkframe/core";

export const messages = defineMessages("print", {
  print: "Print",
});
