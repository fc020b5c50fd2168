export * from "inkframe/core";
export { schema } from "inkframe/document";
export { Editor } from "./editor.js";
export { defaultPlugins, standardPlugins } from "./plugins.js";
export { RichText } from "./rich-text.js";
