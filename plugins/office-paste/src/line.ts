// Writes one line of formatted runs with as few elements as it can.
import { create } from "./dom.js";
import type { InlineFormat, Wrapper } from "./inline-format.js";
import { declare } from "./styles.js";

export interface Run {
  /** Text, with a newline for each line break, or an element such as an image. */
  content: string | Element;
  format: InlineFormat;
}

export const isShown = ({ content }: Run): boolean => typeof content !== "string" || content.trim() !== "";

/** Drops the spaces and line breaks after the last thing that shows. */
export function trimEnd(runs: Run[]): void {
  runs.length = runs.findLastIndex(isShown) + 1;
  const last = runs.at(-1);
  if (typeof last?.content === "string") last.content = last.content.trimEnd();
}

/** Whether all the text that shows has some formatting. */
export const throughout = (runs: readonly Run[], has: (format: InlineFormat) => unknown): boolean =>
  runs.every((run) => typeof run.content !== "string" || !isShown(run) || has(run.format));

/** `implied` names the wrappers and CSS properties that the block makes needless. */
export function writeRuns(block: Element, runs: readonly Run[], implied: readonly string[]): void {
  const open: { key: string; element: Element }[] = [];
  const innermost = (): Element => open.at(-1)?.element ?? block;
  const needed = <Value>(values: Readonly<Record<string, Value>>): [string, Value][] =>
    Object.entries(values).filter(([name, value]) => value && !implied.includes(name));

  for (const { content, format } of runs) {
    const isText = typeof content === "string";
    const wrappers = needed(format.wrappers).flatMap(([name, wrapper]) =>
      isText || name === "a" ? [wrapper as Wrapper] : [],
    );
    const style = isText && declare(Object.fromEntries(needed(format.css)));
    if (style) wrappers.push(["span", { style }]);

    const wanted = new Map(wrappers.map((wrapper) => [JSON.stringify(wrapper), wrapper]));
    const firstUnwanted = open.findIndex(({ key }) => !wanted.delete(key));
    if (firstUnwanted >= 0) open.length = firstUnwanted;
    for (const [key, [tag, attributes]] of wanted) {
      open.push({ key, element: innermost().appendChild(create(block, tag, attributes)) });
    }

    if (!isText || block.localName === "pre") innermost().append(content);
    else for (const piece of content.split(/(\n)/)) innermost().append(piece === "\n" ? create(block, "br") : piece);
  }
}
