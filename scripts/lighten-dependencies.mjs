// What dependencies do, and the script-tag builds can do without. The ES modules leave them as they are.
//
// An edit stays only while it has a measured gain: build inkframe.min.js with and without it, and compare. Instructions
// are counted by Valgrind's cachegrind as Node 20 loads the script on a stub DOM, which takes 177 million in all.
import { readFileSync } from "node:fs";

const EDITS = [
  {
    // It reads an error's stack to recognise V8, which then has to parse part of the bundle again to find the line.
    // What it goes on to do for V8 alone, interning cut text, is harmless in every engine.
    // Gain: 8.6 million instructions, or 5% of loading.
    file: /prosemirror-model.dist.index\.js$/,
    replacements: [
      [/let \{ stack \} = new Error\("\/"\);\s+if \(!stack .*\s+return s => s;/, ""],
      // V8 stores an object with no prototype as a hash table, and each node and mark has one for its attributes.
      // Gain: 1.6 MB of heap with a 1 MB document, and 4% of the time to load that.
      [/(let built = )Object\.create\(null\)/, "$1{}"],
    ],
  },
  {
    // It makes an instance that is never used: the sanitiser makes its own, when it first needs one.
    // Gain: 3.5 million instructions, or 2% of loading.
    file: /dompurify.dist.purify\.es\.mjs$/,
    replacements: [[/(var purify_default = createDOMPurify)\(\)/, "$1"]],
  },
  {
    // It makes commands and keys, which would keep most of it in a bundle that uses little.
    // Gain: 1,400 bytes after gzip.
    file: /prosemirror-tables.dist.index\.js$/,
    replacements: [
      [/^(const \w+ = )(?=toggleHeader|keydownHandler|new PluginKey)/gm, "$1/* @__PURE__ */ "],
      [/: (arrow|shiftArrow)\(/g, ": /* @__PURE__ */ $1("],
    ],
  },
];

function edited(path, replacements) {
  return replacements.reduce(
    (source, [pattern, replacement]) => {
      if (source.search(pattern) < 0) throw new Error(`${path} no longer has ${pattern}. Review that edit.`);
      return source.replace(pattern, replacement);
    },
    readFileSync(path, "utf8"),
  );
}

/** An esbuild plugin. The build fails when a new version of a dependency no longer fits an edit. */
export const lightenDependencies = {
  name: "lighten-dependencies",
  setup(bundler) {
    for (const { file, replacements } of EDITS)
      bundler.onLoad({ filter: file }, ({ path }) => ({ contents: edited(path, replacements) }));
  },
};
