import { registerPlugin } from "inkframe/core";

/** dojox's name for the entry `"||"`. A plugin is listed once, so further rows take `"||"` itself. */
export const toolbarLineBreak = registerPlugin({
  name: "toolbarLineBreak",
  setup: (context) => context.addSeparator("||"),
});
