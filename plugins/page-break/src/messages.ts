import { defineMessages } from "inkframe/core";

export const messages = defineMessages("pageBreak", {
  pageBreak: "Page break",
});
