import { defineMessages } from "inkframe/core";

export const messages = defineMessages("selection", {
  selectAll: "Select all",
  delete: "Delete",
});
