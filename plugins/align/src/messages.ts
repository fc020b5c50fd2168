import { defineMessages } from "inkframe/core";

export const messages = defineMessages("align", {
  justifyLeft: "Align left",
  justifyCenter: "Align center",
  justifyRight: "Align right",
  justifyFull: "Justify",
});
