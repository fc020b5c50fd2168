import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";

/** Runs in the page. Both sides are parsed and written by the browser, so only spelling is forgiven. */
async function roundTrip(html) {
  const spelled = (text) =>
    new DOMParser().parseFromString(`<!doctype html><body>${text}`, "text/html").body.innerHTML.trim();
  const [sent, received] = [html, (await bench.start(html)).read()].map(spelled);
  if (sent === received) return null;
  let at = 0;
  while (sent[at] === received[at]) at++;
  return [sent, received].map((text) => JSON.stringify(text.slice(Math.max(0, at - 20), at + 60))).join(" became ");
}

/** Loads each HTML file of a folder and reads it back. `explain` hears how Inkframe's differ. */
export async function countIntact(pages, names, folder, explain) {
  const files = readdirSync(folder, { recursive: true }).filter((file) => /\.html?$/i.test(file));
  if (!files.length) throw new Error(`${folder} has no .html files.`);
  const counts = {};
  for (const name of names) {
    counts[name] = { documents: files.length, intact: 0 };
    for (const file of files) {
      const html = new TextDecoder().decode(readFileSync(path.join(folder, file)));
      const difference = await pages
        .on(name, (page) => page.evaluate(roundTrip, html))
        .catch((error) => error.message.split("\n")[0]);
      if (difference === null) counts[name].intact++;
      else if (name === "inkframe") explain(`${file}: ${difference}`);
    }
  }
  return counts;
}
