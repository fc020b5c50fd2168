export * from "inkframe/core";
export { schema } from "inkframe/document";
export type { BlockFormat } from "./command-arguments.js";
export { Editor } from "./editor.js";
export type { CheckedOptions, EditorOptions } from "./options.js";
export type { OptionsOf, PluginList } from "./plugin-entries.js";
export { defaultPlugins, standardPlugins } from "./plugins.js";
export { RichText } from "./rich-text.js";
