export { Chrome } from "./chrome.js";
export { Toolbar } from "./toolbar.js";
