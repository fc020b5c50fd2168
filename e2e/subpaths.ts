import { readdirSync } from "node:fs";
import { LANGUAGE_TAGS } from "../scripts/languages.mjs";

/** Every name that the package can be imported by. */
export const SUBPATHS = [
  "inkframe",
  ...readdirSync("packages")
    .filter((name) => name !== "editor")
    .map((name) => `inkframe/${name}`),
  ...readdirSync("plugins").map((name) => `inkframe/plugins/${name}`),
  ...LANGUAGE_TAGS.map((name) => `inkframe/lang/${name}`),
];
