// Installs the locked dependencies if any is missing or out of date, so that every npm script works on a fresh clone.
import { execSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";

const packagesIn = (file) => (existsSync(file) ? JSON.parse(readFileSync(file, "utf8")).packages : {});
const installed = packagesIn("node_modules/.package-lock.json");
const isCurrent = ([name, { version, optional }]) =>
  !name.startsWith("node_modules/") || optional || (installed[name] && installed[name].version === version);

if (!Object.entries(packagesIn("package-lock.json")).every(isCurrent)) {
  console.log("Installing dependencies…");
  execSync("npm ci --include=dev --ignore-scripts --no-audit --no-fund", { stdio: "inherit" });
}
