// Everything at once: the entry of `inkframe.full.min.js`. Importing a plugin registers its name.
export * from "inkframe";
export * as crypto from "inkframe/crypto";
export * as io from "inkframe/io";
export * from "inkframe/locale";
export * as ui from "inkframe/ui";
