import { defineMessages } from "inkframe/core";

export const messages = defineMessages("statusBar", {
  words: "Words: {count}",
  selectedWords: "Words: {selected} of {count}",
  characters: "Characters: {count}",
  selectedCharacters: "Characters: {selected} of {count}",
  resize: "Editor height",
  pixels: "{count} pixels",
});
