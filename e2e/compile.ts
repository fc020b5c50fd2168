import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";

/** Compiles modules, by file name, against the built package. Returns the compiler's complaints. */
export function compile(modules) {
  const folder = mkdtempSync("dist/compiled-");
  for (const [name, source] of Object.entries(modules)) writeFileSync(`${folder}/${name}`, source);
  const compilerOptions = { strict: true, noEmit: true, module: "nodenext", target: "es2022", types: [] };
  writeFileSync(`${folder}/tsconfig.json`, JSON.stringify({ compilerOptions, files: Object.keys(modules) }));
  const { stdout, stderr } = spawnSync(process.execPath, ["node_modules/typescript/bin/tsc", "-p", folder], {
    encoding: "utf8",
  });
  rmSync(folder, { recursive: true });
  return stdout + stderr;
}
