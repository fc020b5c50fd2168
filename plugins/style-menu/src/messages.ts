import { defineMessages } from "inkframe/core";

export const messages = defineMessages("styleMenu", {
  styleMenu: "Styles",
});
