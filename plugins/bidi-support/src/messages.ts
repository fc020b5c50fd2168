import { defineMessages } from "inkframe/core";

export const messages = defineMessages("bidiSupport", {
  ltr: "Left to right",
  rtl: "Right to left",
  mirror: "Flip direction",
});
