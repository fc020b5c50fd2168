import { execFileSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { expect, test } from "vitest";

test("every subpath of the built package imports without a DOM", () => {
  const subpaths = [...readdirSync("packages"), ...readdirSync("plugins").map((name) => `plugins/${name}`)];
  const specifiers = ["inkframe", ...subpaths.map((subpath) => `inkframe/${subpath}`)];
  const script = `for (const name of ${JSON.stringify(specifiers)}) if (Object.keys(await import(name)).length) console.log(name)`;
  const output = execFileSync(process.execPath, ["--input-type=module", "--eval", script], { encoding: "utf8" });
  expect(output.trim().split("\n")).toEqual(specifiers);
});
