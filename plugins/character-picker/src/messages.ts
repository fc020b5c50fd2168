import { defineMessages } from "inkframe/core";

export const messages = defineMessages("characterPicker", {
  search: "Search",
  noMatch: "Nothing found",
});
