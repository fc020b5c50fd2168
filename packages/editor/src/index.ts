export * from "inkframe/core";
export { schema } from "inkframe/document";
export { Editor } from "./editor.js";
export type { EditorOptions } from "./options.js";
export { defaultPlugins, standardPlugins } from "./plugins.js";
export { RichText } from "./rich-text.js";
