// `npm run bench`. docs/performance.md explains each figure.
import { execSync } from "node:child_process";
import { existsSync } from "node:fs";
import path from "node:path";
import { parseArgs } from "node:util";
import { countIntact } from "./intact.mjs";
import { EDITORS, startPages } from "./pages.mjs";
import { measureReview } from "./review.mjs";
import { measureSpeed } from "./speed.mjs";
import { measureStress } from "./stress.mjs";
import { measureTogether } from "./together.mjs";

const USAGE = `Usage: npm run bench -- [folder of HTML] [--stress] [--editors ${EDITORS}] [--kb 1000] [--rounds 3]
   or: npm run bench -- --together [--kb 1000] [--rounds 3]
   or: npm run bench -- --review [--kb 1000] [--rounds 3]
   or: npm run bench -- --server [--authors 50] [--documents 1000] [--seconds 20]`;

function readArguments() {
  const options = {
    editors: { type: "string", default: EDITORS.join() },
    kb: { type: "string", default: "1000" },
    rounds: { type: "string", default: "3" },
    stress: { type: "boolean", default: false },
    review: { type: "boolean", default: false },
    together: { type: "boolean", default: false },
  };
  const { values, positionals } = parseArgs({ options, allowPositionals: true });
  const names = values.stress || values.together || values.review ? ["inkframe"] : values.editors.split(",");
  const [kilobytes, rounds] = [Number(values.kb), Number(values.rounds)];
  // npm runs scripts in the project's root, wherever it was called.
  const folder = positionals[0] && path.resolve(process.env.INIT_CWD ?? ".", positionals[0]);
  if (folder && !existsSync(folder)) throw new Error(`There is no folder ${folder}.`);
  if (!names.every((name) => EDITORS.includes(name)) || !(kilobytes > 0 && rounds >= 1)) throw new Error(USAGE);
  return { names, kilobytes, rounds, folder, stress: values.stress, together: values.together, review: values.review };
}

async function run({ names, folder, stress, together, review, ...size }) {
  // The bare frame needs no package, and keeps no document.
  const editors = names.filter((name) => name !== "frame");
  if (editors.some((name) => name !== "inkframe"))
    execSync("npm install --no-package-lock --ignore-scripts --no-audit --no-fund --loglevel=error", {
      cwd: "bench",
      stdio: "inherit",
    });
  const pages = await startPages(names);
  try {
    if (folder) console.table(await countIntact(pages, editors, folder, console.log));
    else if (review) console.table(await measureReview(pages, size));
    else if (together) console.table(await measureTogether(pages, size));
    else console.table(await (stress ? measureStress(pages) : measureSpeed(pages, names, size)));
  } finally {
    await pages.close();
  }
}

async function runServer() {
  const sizes = { authors: 50, documents: 1000, seconds: 20 };
  const options = Object.fromEntries(Object.keys(sizes).map((name) => [name, { type: "string" }]));
  const { values } = parseArgs({ options: { ...options, server: { type: "boolean" } } });
  for (const name of Object.keys(sizes)) sizes[name] = Number(values[name] ?? sizes[name]);
  if (!Object.values(sizes).every((size) => Number.isInteger(size) && size > 0)) throw new Error(USAGE);
  const { measureServer } = await import("./server.mjs");
  console.table(await measureServer(sizes));
}

try {
  await (process.argv.includes("--server") ? runServer() : run(readArguments()));
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}
