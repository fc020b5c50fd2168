import { defineMessages } from "inkframe/core";

export const messages = defineMessages("save", {
  save: "Save",
  saving: "Saving…",
  saved: "Saved.",
  failed: "Saving failed. Your changes are still here.",
  cancel: "Discard changes",
  cancelled: "Changes discarded. Undo brings them back.",
});
