import { defineMessages } from "inkframe/core";

export const messages = defineMessages("viewSource", {
  viewSource: "HTML source",
  removed: "Markup that is not allowed was removed from the content.",
  tooLarge: "This source is too large or too deeply nested. Shorten it to go on.",
  notApplied: "This source could not be applied. Change it, or try again.",
  notShown: "The source could not be shown.",
});
