import { defineMessages } from "inkframe/core";

export const messages = defineMessages("blockFormat", {
  formatBlock: "Format",
  p: "Paragraph",
  heading: "Heading {level}",
  pre: "Preformatted",
  div: "Block",
  address: "Address",
  blockquote: "Quotation",
});
