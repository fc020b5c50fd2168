// Everything at once: the entry of `inkframe.full.min.js`. Importing a plugin registers its name.
export * from "inkframe";
export * as io from "inkframe/io";
export * as ui from "inkframe/ui";
