// Finds Chromium for the tests: the CHROMIUM setting, else PATH. Run as a script, it installs one if there is none.
import { execSync } from "node:child_process";
import { existsSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { chromium } from "playwright";

const onPath = (name) =>
  (process.env.PATH ?? "")
    .split(path.delimiter)
    .map((folder) => path.join(folder, name))
    .find(existsSync);

function findChromium() {
  const setting = process.env.CHROMIUM;
  if (!setting) {
    const found = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable"].map(onPath);
    return [...found, chromium.executablePath()].find((file) => file && existsSync(file));
  }
  const file = existsSync(setting) ? setting : onPath(setting);
  if (!file) throw new Error(`CHROMIUM is set to ${setting}, which does not exist. Correct or unset it.`);
  return file;
}

function installChromium() {
  const withApt = onPath("apt-get") && process.getuid?.() === 0;
  const command = withApt ? "apt-get update -qq && apt-get install -y -qq chromium" : "npx playwright install chromium";
  console.log(`No Chromium found in CHROMIUM or on PATH. Installing one: ${command}`);
  execSync(command, { stdio: "inherit", env: { ...process.env, DEBIAN_FRONTEND: "noninteractive" } });
}

/** Options for Playwright's `launch`. No name resolves, so the browser reaches nothing but loopback. */
export const launchOptions = () => ({
  executablePath: findChromium(),
  args: [
    "--disable-gpu",
    "--disable-quic",
    "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1",
  ],
});

if (process.argv[1] === fileURLToPath(import.meta.url) && !findChromium()) installChromium();
