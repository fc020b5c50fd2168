import { defineMessages } from "inkframe/core";

export const messages = defineMessages("findReplace", {
  findReplace: "Find and replace",
  find: "Find",
  replaceWith: "Replace with",
  matchCase: "Match case",
  wholeWord: "Whole words",
  previous: "Previous match",
  next: "Next match",
  replace: "Replace",
  replaceAll: "Replace all",
  close: "Close",
  position: "{index} of {count}",
  matches: "Matches: {count}",
  noMatches: "No matches",
  replaced: "Replaced: {count}",
});
