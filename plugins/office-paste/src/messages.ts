import { defineMessages } from "inkframe/core";

export const messages = defineMessages("officePaste", {
  plainText: "Paste as plain text",
  lostImages: "Images that could not be pasted: {count}. Copy or insert them one at a time.",
});
