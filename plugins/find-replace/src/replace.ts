import { elementMarks, schema } from "inkframe/document";
import { Fragment, type Node } from "prosemirror-model";
import type { Transform } from "prosemirror-transform";
import type { Range } from "./search.js";
import { type Splice, SpliceStep } from "./splice-step.js";

/** A character of a match, with the text node that it is in. */
interface Letter extends Range {
  readonly character: string;
  readonly node: Node;
}

/** The characters of each match, read in one pass. */
function lettersOf(doc: Node, matches: readonly Range[]): Letter[][] {
  const letters = matches.map((): Letter[] => []);
  let first = 0;
  doc.nodesBetween(matches[0]?.from ?? 0, matches.at(-1)?.to ?? 0, (node, pos) => {
    if (!node.text) return;
    while ((matches[first]?.to ?? Infinity) <= pos) first++;
    for (let index = first; (matches[index]?.from ?? Infinity) < pos + node.nodeSize; index++) {
      const match = matches[index] as Range;
      let from = Math.max(pos, match.from);
      for (const character of node.text.slice(from - pos, match.to - pos)) {
        letters[index]?.push({ character, node, from, to: from + character.length });
        from += character.length;
      }
    }
  });
  return letters;
}

/**
 * The least that turns a match into `wanted`. What the two start and end with stays, and so keeps its formatting and
 * its kind of space. The rest takes the formatting of the first character that it replaces. Unseen markup stays.
 */
function splicesFor(letters: readonly Letter[], wanted: readonly string[], keepsSpaces: boolean): Splice[] {
  const stays = (letter: Letter | undefined, character: string | undefined): boolean =>
    letter?.character === character || (keepsSpaces && character === " " && /\s/.test(letter?.character ?? ""));
  const most = Math.min(letters.length, wanted.length);
  let [head, tail] = [0, 0];
  while (head < most && stays(letters[head], wanted[head])) head++;
  while (head + tail < most && stays(letters.at(-1 - tail), wanted.at(-1 - tail))) tail++;

  const going = letters.slice(head, letters.length - tail);
  const model = (going[0] ?? letters[Math.max(0, head - 1)]) as Letter;
  const text = wanted.slice(head, wanted.length - tail).join("");
  const content = text ? Fragment.from(schema.text(text, elementMarks(model.node.marks))) : Fragment.empty;
  const start = going.length || !head ? model.from : model.to;
  let run = { from: start, to: start, content };
  const splices = text || going.length ? [run] : [];
  for (const { from, to } of going) {
    if (from > run.to) {
      run = { from, to, content: Fragment.empty };
      splices.push(run);
    }
    run.to = to;
  }
  return splices;
}

/** Replaces the matches of the text `searched` with literal text, in one step. */
export function replaceMatches(tr: Transform, matches: readonly Range[], searched: string, replacement: string): void {
  const wanted = [...replacement];
  // Whoever searches for a no-break space itself means to change it.
  const keepsSpaces = !/[\u00a0\u202f]/.test(searched);
  const splices = lettersOf(tr.doc, matches).flatMap((letters) => splicesFor(letters, wanted, keepsSpaces));
  if (splices.length) tr.step(new SpliceStep(splices));
}
