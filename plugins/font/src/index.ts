export { type FontNameOptions, fontName } from "./font-name.js";
export { fontSize } from "./font-size.js";
export { messages } from "./messages.js";
