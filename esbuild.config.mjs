// Writes dist/: an ES module for each source file, and the script-tag builds. `--quick` leaves out the slow last 4%.

import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { build, transform } from "esbuild";
import { minify } from "terser";
import { LANGUAGE_TAGS } from "./scripts/languages.mjs";
import { banner, bundledFiles, fullNotices, packagesOf } from "./scripts/licences.mjs";
import { lightenDependencies } from "./scripts/lighten-dependencies.mjs";
import { asPluginScript, fromMainScript, pluginScriptNames, refuseCopies } from "./scripts/plugin-scripts.mjs";

const { version } = JSON.parse(readFileSync("package.json", "utf8"));

/** `import css from "./x.css?inline"` gives the minified sheet as a string. */
const inlineCSS = {
  name: "inline-css",
  setup(bundler) {
    bundler.onResolve({ filter: /\.css\?inline$/ }, (file) => ({
      path: path.join(file.resolveDir, file.path.replace("?inline", "")),
      suffix: "?inline",
    }));
    bundler.onLoad({ filter: /\.css$/ }, async (file) => {
      const { code } = await transform(readFileSync(file.path, "utf8"), { loader: "css", minify: true });
      return { contents: code.trim(), loader: "text" };
    });
  },
};

/** Only styles and icons are put into a module. With the files kept apart, a user's bundler can drop whole ones. */
const keepImports = {
  name: "keep-imports",
  setup(bundler) {
    bundler.onResolve({ filter: /./ }, ({ kind, path: name, importer }) =>
      kind === "entry-point" || name === "lucide" || importer.includes("node_modules")
        ? null
        : { path: name, external: true },
    );
  },
};

const common = { bundle: true, target: "es2022", logLevel: "warning" };

function buildModules() {
  const sources = ["packages", "plugins"].flatMap((folder) =>
    readdirSync(folder, { recursive: true }).map((file) => path.join(folder, file)),
  );
  const entryPoints = sources.filter((file) => /[\\/]src[\\/].*(?<!\.test)\.ts$/.test(file));
  return build({
    ...common,
    entryPoints,
    outdir: "dist/lib",
    outbase: ".",
    format: "esm",
    plugins: [inlineCSS, keepImports],
  });
}

/** Bundles an entry as code that puts its exports in the variable `globalName`. */
async function bundleScript(entry, globalName, plugins = []) {
  const { outputFiles, metafile } = await build({
    ...common,
    entryPoints: [entry],
    globalName,
    minify: true,
    plugins: [...plugins, inlineCSS, lightenDependencies],
    write: false,
    metafile: true,
  });
  return { code: outputFiles[0].text, files: bundledFiles(metafile) };
}

function writeScript(name, code, files) {
  writeFileSync(`dist/${name}.min.js`, `${banner(version, packagesOf(files))}\n${code}`);
}

/** Takes some seconds, and about 4% off the size. */
async function squeeze(code) {
  if (process.argv.includes("--quick")) return code;
  // A function that is moved into its caller holds on to the caller's variables. So a patch that is applied once for the
  // page would keep the first editor alive.
  const compress = { passes: 2, inline: false, reduce_funcs: false };
  return (await minify(code, { ecma: 2020, compress })).code;
}

/** Returns the source files that it includes. */
async function buildMainScript(entry, name) {
  const { code, files } = await bundleScript(entry, "Inkframe");
  writeScript(name, await squeeze(code), files);
  return files;
}

/** Returns the source files that it includes. `standard` and `full` are those of the main scripts. */
async function buildPluginScript(name, standard, full) {
  const { code, files } = await bundleScript(`bundles/plugins/${name}.ts`, "exported", [fromMainScript]);
  const isInFull = full.some((file) => file.startsWith(`plugins/${name}/`));
  refuseCopies(name, files, isInFull ? standard : [...standard, ...full.filter((file) => file.startsWith("plugins/"))]);
  writeScript(`inkframe.${name}`, asPluginScript(name, code, { isInFull }), files);
  return files;
}

/** A script for each language, which adds it to the global of either script-tag build. */
function buildLanguages() {
  return Promise.all(
    LANGUAGE_TAGS.map((tag) => {
      // The full build's `languages` is a getter, so it is added to and never assigned.
      const contents = `import language from "./${tag}.ts";
        if (!globalThis.Inkframe) throw new Error("Load Inkframe before lang/${tag}.js.");
        (Inkframe.languages ??= {}).${tag} = language;`;
      const stdin = { contents, resolveDir: "packages/lang/src" };
      return build({ ...common, stdin, minify: true, outfile: `dist/lang/${tag}.js` });
    }),
  );
}

rmSync("dist", { recursive: true, force: true });
await buildModules();
await buildLanguages();
const [standard, full] = await Promise.all([
  buildMainScript("bundles/standard.ts", "inkframe"),
  buildMainScript("bundles/full.ts", "inkframe.full"),
]);
const apart = await Promise.all(pluginScriptNames().map((name) => buildPluginScript(name, standard, full)));
writeFileSync("dist/THIRD-PARTY-LICENSES.txt", fullNotices(packagesOf([standard, full, ...apart].flat())));
