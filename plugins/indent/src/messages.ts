import { defineMessages } from "inkframe/core";

export const messages = defineMessages("indent", {
  indent: "Indent",
  outdent: "Outdent",
});
