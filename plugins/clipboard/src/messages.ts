import { defineMessages } from "inkframe/core";

export const messages = defineMessages("clipboard", {
  cut: "Cut",
  copy: "Copy",
  paste: "Paste",
  denied: "The browser does not allow access to the clipboard. Press {keys} instead.",
});
