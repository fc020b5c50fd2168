import { defineMessages } from "inkframe/core";

export const messages = defineMessages("insertDateTime", {
  insertDateTime: "Insert date or time",
});
