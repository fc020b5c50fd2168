import { defineMessages } from "inkframe/core";

export const messages = defineMessages("blockquote", {
  blockquote: "Quotation",
});
