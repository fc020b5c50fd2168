// public-api.json is what programs may rely on. Nothing in it may disappear, and what is new must be added to it.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { compile } from "./compile.js";
import { serve } from "./site.js";
import { SUBPATHS } from "./subpaths.js";
import { visit } from "./visit.js";

const api = JSON.parse(readFileSync("public-api.json", "utf8"));

test("every listed export, value or type, is still there", () => {
  const modules = Object.entries(api.exports).map(([subpath, names], index) => [
    `${index}.ts`,
    `export type { ${names.join()} } from "${subpath}";`,
  ]);
  expect(compile(Object.fromEntries(modules))).toBe("");
});

test("every subpath imports without a DOM, and all that it exports is listed", () => {
  const script = `const all = {};
    for (const name of ${JSON.stringify(SUBPATHS)}) all[name] = Object.keys(await import(name));
    console.log(JSON.stringify(all));`;
  const actual = JSON.parse(
    execFileSync(process.execPath, ["--input-type=module", "--eval", script], { encoding: "utf8" }),
  );
  const unlisted = SUBPATHS.flatMap((subpath) =>
    actual[subpath].filter((name) => !api.exports[subpath]?.includes(name)).map((name) => `${subpath}: ${name}`),
  );
  expect(unlisted).toEqual([]);
});

test("the options, members and events are the listed ones", () => {
  const types = {
    options: "keyof EditorOptions",
    members: "keyof Editor & string",
    events: "EventName",
    context: "keyof PluginContext",
  };
  const checks = Object.entries(types).map(
    ([kind, type]) => `export const ${kind}: Record<${type}, 1> = { ${api[kind].map((name) => `${name}: 1`)} };`,
  );
  const imports = 'import type { Editor, EditorOptions, EventName, PluginContext } from "inkframe";';
  expect(compile({ "names.ts": [imports, ...checks].join("\n") })).toBe("");
});

test("every listed plugin and command is in the full bundle", async () => {
  const page = await visit((await serve({ "/": '<script src="/inkframe.full.js"></script>' })).url);
  const missing = await page.evaluate(({ plugins, commands }) => {
    const editor = new Inkframe.Editor({ plugins, onSave() {} });
    return [
      ...plugins.filter((name) => !editor.hasPlugin(name)),
      ...commands.filter((name) => !editor.queryCommandAvailable(name)),
    ];
  }, api);
  expect(missing).toEqual([]);
});
