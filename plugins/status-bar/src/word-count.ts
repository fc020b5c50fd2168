import type { PluginContext } from "inkframe/core";
import { number } from "inkframe/locale";
import { h } from "inkframe/ui";
import { addCounts, countBetween, countWords } from "./count.js";
import { messages } from "./messages.js";

/** The counts follow an edit after this many milliseconds, so that they are no part of a keystroke. */
const DELAY = 100;
/** A large document is first counted in slices of this many milliseconds. */
const SLICE = 8;

export function createWordCount(context: PluginContext): HTMLElement[] {
  const { editor } = context;
  const t = editor.translator(messages);
  const format = (count: number): string => number.format(count, { locale: editor.options.language?.lang }) ?? "";
  const [words, characters] = [h("span"), h("span")];
  let timer: ReturnType<typeof setTimeout> | undefined;

  function update(): void {
    timer = undefined;
    if (editor.isClosed) return;
    const { doc, selection } = editor.state;
    const deadline = performance.now() + SLICE;
    let blocks = 0;
    const total = countBetween(doc, 0, doc.content.size, () => blocks++ > 0 && performance.now() > deadline);
    if (!total) {
      timer = setTimeout(update);
      return;
    }
    const part = selection.ranges.map(({ $from, $to }) => countWords(doc, $from.pos, $to.pos)).reduce(addCounts);
    const values = (unit: "words" | "characters"): Record<string, string> => ({
      count: format(total[unit]),
      selected: format(part[unit]),
    });
    words.textContent = t(part.characters ? "selectedWords" : "words", values("words"));
    characters.textContent = t(part.characters ? "selectedCharacters" : "characters", values("characters"));
  }

  context.on("displayChanged", () => {
    timer ??= setTimeout(update, words.firstChild ? DELAY : 0);
  });
  context.onDestroy(() => clearTimeout(timer));
  return [words, characters];
}
