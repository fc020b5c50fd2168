import { defineMessages } from "inkframe/core";

export const messages = defineMessages("drafts", {
  restoreDraft: "Restore draft",
  found: "There is an unsaved draft from {time}.",
  restore: "Restore",
  discard: "Discard",
  notStored: "Drafts cannot be stored in this browser. Save your work often.",
});
