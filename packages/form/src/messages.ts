import { defineMessages } from "inkframe/core";

export const messages = defineMessages("form", {
  notSent: "The content could not be prepared for saving, so the form was not sent.",
});
