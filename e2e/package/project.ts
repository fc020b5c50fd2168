// A user's project: an empty folder outside the checkout, with the package installed in it.
import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { build } from "esbuild";
import { afterAll } from "vitest";

const scratch = mkdtempSync(path.join(tmpdir(), "inkframe-"));
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

/** The settings that `npm run` hands down would point a nested npm at this checkout. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_(package|lifecycle|command|config_(local_)?prefix)/.test(name)),
);

export function run(cwd, command, ...args) {
  const { status, stdout, stderr } = spawnSync(command, args, { cwd, env, encoding: "utf8", maxBuffer: 1e8 });
  if (status !== 0) throw new Error(`${command} ${args.join(" ")} failed:\n${stdout}${stderr}`);
  return stdout;
}

export const tool = (name) => path.resolve("node_modules/.bin", name);

const install = (folder, ...args) =>
  run(folder, "npm", "install", "--no-audit", "--no-fund", "--prefer-offline", ...args);

/** Packs what has been built. */
export function pack() {
  const copy = path.join(scratch, "packed");
  for (const file of ["dist", "README.md", "LICENSE"]) cpSync(file, path.join(copy, file), { recursive: true });
  // `npm pack` would run `prepare`, and build again.
  const { scripts: _, ...manifest } = JSON.parse(readFileSync("package.json", "utf8"));
  writeFileSync(path.join(copy, "package.json"), JSON.stringify(manifest));
  return path.join(copy, run(copy, "npm", "pack", "--silent").trim());
}

/** Builds a copy of the plugin guide's package with the guide's commands, and packs it. */
export function packExample(tarball) {
  const copy = path.join(scratch, "acme-plugins");
  cpSync("examples/acme-plugins", copy, { recursive: true });
  install(copy, "--save-dev", tarball);
  run(copy, "npm", "run", "build");
  return path.join(copy, run(copy, "npm", "pack", "--silent").trim());
}

/** The URL of a repository with the working tree's sources, and nothing built. */
export function gitURL() {
  const repository = path.join(scratch, "repository");
  cpSync(".", repository, { recursive: true, filter: (file) => !/^(\.git|dist)$|node_modules/.test(file) });
  run(repository, "git", "init", "--quiet");
  run(repository, "git", "add", "--all");
  run(
    repository,
    "git",
    "-c",
    "user.name=Test",
    "-c",
    "user.email=test@example.test",
    "commit",
    "--quiet",
    "--message",
    "Sources",
  );
  return `git+file://${repository}`;
}

export function createProject(name, ...dependencies) {
  const folder = path.join(scratch, name);
  mkdirSync(folder);
  writeFileSync(path.join(folder, "package.json"), '{ "type": "module", "private": true }');
  install(folder, ...dependencies);
  return {
    folder,
    install: (dependency) => install(folder, dependency),
    read: (file) => readFileSync(path.join(folder, file), "utf8"),
    write: (file, text) => writeFileSync(path.join(folder, file), text),
    async bundle(contents) {
      const { outputFiles } = await build({
        stdin: { contents, resolveDir: folder },
        bundle: true,
        minify: true,
        write: false,
        logLevel: "error",
      });
      return outputFiles[0].text;
    },
    /** Compiles a module strictly, the package's own declarations included. */
    compile(source, module = "nodenext") {
      this.write("check.ts", source);
      this.write(
        "tsconfig.json",
        JSON.stringify({
          compilerOptions: { strict: true, noEmit: true, module, target: "es2022", types: [] },
          files: ["check.ts"],
        }),
      );
      run(folder, tool("tsc"));
    },
  };
}
