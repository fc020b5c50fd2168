import { defineMessages } from "inkframe/core";

export const messages = defineMessages("font", {
  fontName: "Font",
  fontSize: "Size",
  default: "Default",
  serif: "Serif",
  "sans-serif": "Sans-serif",
  monospace: "Monospace",
  cursive: "Cursive",
  fantasy: "Fantasy",
  size1: "Tiny",
  size2: "Small",
  size3: "Medium",
  size4: "Large",
  size5: "Larger",
  size6: "Huge",
  size7: "Giant",
});
