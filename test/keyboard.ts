// Real keys for the browser tests.
import { commands } from "vitest/browser";

const TOKEN = /\{\{|\[\[|\{(?<release>\/)?(?<name>\w+)(?<hold>>(?<times>\d+)?(?<end>\/)?)?\}|[^{[]/guy;
const held = new Set<string>();

function strokesOf({ 0: token, groups: { release, name, hold, times = 1, end } }) {
  if (!name) return [["type", [...token][0]]];
  if (!release && !hold) return [["press", name]];
  if (release || end) held.delete(name);
  else held.add(name);
  const downs = release ? [] : Array(Number(times)).fill(["down", name]);
  return held.has(name) ? downs : [...downs, ["up", name]];
}

/** Takes user-event's notation: `a{Enter}`, `{Shift>}` to hold, `{/Shift}` to let go, `{a>3/}` to repeat, `{{`, `[[`. */
export async function keyboard(text: string) {
  const tokens = [...text.matchAll(TOKEN)];
  if (tokens.map(([token]) => token).join("") !== text) throw new Error(`Cannot read the keys ${text}`);
  if (!document.activeElement || document.activeElement === document.body) window.focus();
  await commands.keys(tokens.flatMap(strokesOf));
}

export async function releaseKeys() {
  if (held.size > 0) await keyboard([...held].map((name) => `{/${name}}`).join(""));
}
