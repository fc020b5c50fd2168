import { changedLines, sharedEnds } from "./diff.js";
import { byId, element } from "./page.js";

const CONTEXT = 48;
const MAX_TEXT = 2000;
const MAX_CHANGES = 100;

const clip = (text, length) => (text.length > length ? `${text.slice(0, length)}…` : text);

function side(tag, text, [start, end]) {
  const lead = start > CONTEXT ? `…${text.slice(start - CONTEXT, start)}` : text.slice(0, start);
  const changed = element(tag, {}, clip(text.slice(start, text.length - end), MAX_TEXT));
  return element("pre", { className: tag }, lead, changed, clip(text.slice(text.length - end), CONTEXT));
}

function changeView({ line, removed, added }) {
  const [before, after] = [removed.join("\n"), added.join("\n")];
  const ends = sharedEnds(before, after);
  const view = element("div", {}, element("p", { className: "hint" }, `Line ${line}`));
  if (removed.length) view.append(side("del", before, ends));
  if (added.length) view.append(side("ins", after, ends));
  return view;
}

export function showDiff(stored, value) {
  const changes = changedLines(stored, value);
  const shown = changes.length > MAX_CHANGES ? ` The first ${MAX_CHANGES} are shown.` : "";
  byId("summary").textContent = changes.length
    ? `Changes: ${changes.length}. The rest is as stored, byte for byte.${shown}`
    : "Nothing. The HTML is as stored, byte for byte.";
  byId("diff").replaceChildren(...changes.slice(0, MAX_CHANGES).map(changeView));
}
