// Writes dist/: an ES module for each subpath, and the two script-tag builds.
import { readdirSync, readFileSync, rmSync } from "node:fs";
import path from "node:path";
import { build, transform } from "esbuild";

const { dependencies, peerDependencies, version } = JSON.parse(readFileSync("package.json", "utf8"));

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

const common = { bundle: true, target: "es2022", plugins: [inlineCSS], logLevel: "warning" };
const entries = (folder, prefix) =>
  readdirSync(folder).map((name) => ({ in: `${folder}/${name}/src/index.ts`, out: prefix + name }));
const scriptTag = (entry, outfile) =>
  build({
    ...common,
    entryPoints: [entry],
    outfile,
    globalName: "Inkframe",
    minify: true,
    banner: {
      js: `/*! Inkframe ${version}, MIT. Includes ProseMirror (MIT), DOMPurify (Apache-2.0) and Lucide (ISC). */`,
    },
  });

rmSync("dist", { recursive: true, force: true });
await Promise.all([
  build({
    ...common,
    entryPoints: [...entries("packages", ""), ...entries("plugins", "plugins/")],
    outdir: "dist/esm",
    chunkNames: "chunks/[hash]",
    format: "esm",
    splitting: true,
    external: Object.keys({ ...dependencies, ...peerDependencies }),
  }),
  scriptTag("packages/editor/src/script.ts", "dist/inkframe.min.js"),
  scriptTag("packages/full/src/script.ts", "dist/inkframe.full.min.js"),
]);
