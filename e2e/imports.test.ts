// Imports point one way, and reach another package only by its public name.
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";

/** A package may import those of earlier layers. Within a layer there may be no cycle. */
const LAYERS = [
  "document",
  "io locale crypto",
  "core",
  "form ui",
  "parser html query",
  "plugins",
  "editor lang",
  "element react vue dojo testing",
  "full",
].map((names) => names.split(" "));

const layerOf = (name) => LAYERS.findIndex((names) => names.includes(name.split("/")[0]));

const imports = ["packages", "plugins"].flatMap((root) =>
  readdirSync(root, { recursive: true })
    .map((file) => path.posix.join(root, ...file.split(path.sep)))
    .filter((file) => /\/src\/.*(?<!\.test)\.ts$/.test(file))
    .flatMap((file) =>
      Array.from(readFileSync(file, "utf8").matchAll(/(?:from |import |import\()"([^"]+)"/g), ([, specifier]) => ({
        file,
        specifier,
        from: file.split("/", 2).join("/").replace("packages/", ""),
        to: specifier === "inkframe" ? "editor" : /^inkframe\/(lang|.*)/.exec(specifier)?.[1],
      })),
    ),
);
const between = imports.filter(({ to }) => to);

test("no package imports a later one", () => {
  expect(between.length).toBeGreaterThan(100);
  const wrong = between.filter(({ from, to }) => layerOf(to) < 0 || layerOf(to) > layerOf(from));
  expect(wrong.map(({ file, specifier }) => `${file}: ${specifier}`)).toEqual([]);
});

test("no packages import each other", () => {
  const reachedFrom = (name) => {
    const reached = new Set(between.filter(({ from }) => from === name).map(({ to }) => to));
    for (const each of reached) for (const { from, to } of between) if (from === each) reached.add(to);
    return reached;
  };
  expect([...new Set(between.map(({ from }) => from))].filter((name) => reachedFrom(name).has(name))).toEqual([]);
});

test("no relative import leaves its package", () => {
  const leaves = ({ file, specifier }) =>
    specifier.startsWith(".") && !path.posix.join(file, "..", specifier).startsWith(`${file.split("/", 2).join("/")}/`);
  expect(imports.filter(leaves).map(({ file }) => file)).toEqual([]);
});
