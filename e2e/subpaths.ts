import { readdirSync } from "node:fs";

const languages = readdirSync("packages/lang/src").flatMap((file) => /^(\w\w)\.ts$/.exec(file)?.[1] ?? []);

/** Every name that the package can be imported by. */
export const SUBPATHS = [
  "inkframe",
  ...readdirSync("packages")
    .filter((name) => name !== "editor")
    .map((name) => `inkframe/${name}`),
  ...readdirSync("plugins").map((name) => `inkframe/plugins/${name}`),
  ...languages.map((name) => `inkframe/lang/${name}`),
];
