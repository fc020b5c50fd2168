import { applyFormat, caretElements, type Format } from "inkframe/core";
import { elementMarks, tagSet } from "inkframe/document";
import type { Mark } from "prosemirror-model";
import { TextSelection, type Transaction } from "prosemirror-state";

const BOLD: Format = { tag: "strong", aliases: ["b"] };
const ITALIC: Format = { tag: "em", aliases: ["i"] };
const CODE = tagSet("code kbd samp tt");

/**
 * Each pattern ends at the caret, and captures its delimiter and then the text. What may come before the delimiter
 * keeps `2*3*4`, `snake_case_name` and URLs as they are.
 */
const RULES: readonly (readonly [RegExp, ...Format[]])[] = [
  [/(?<![`\\])(`)([^`]*[^`\s][^`]*)`$/, { tag: "code" }],
  [/(?<![*\\])(\*{3})([^*\s](?:[^*]*[^*\s\\])?)\1$/, BOLD, ITALIC],
  [/(?<![*\\\d])(\*\*)([^*\s](?:[^*]*[^*\s\\])?)\1$/, BOLD],
  [/(?<![*\\\w/])(\*)([^*\s](?:[^*]*[^*\s\\])?)\1$/, ITALIC],
  [/(?<![^\s\p{Ps}\p{Pi}"'])(__)([^_\s](?:[^_]*[^_\s\\])?)\1$/u, BOLD],
  [/(?<![^\s\p{Ps}\p{Pi}"'])(_)([^_\s](?:[^_]*[^_\s\\])?)\1$/u, ITALIC],
  [/(?<![~\\])(~~)([^~\s](?:[^~]*[^~\s\\])?)\1$/, { tag: "s", aliases: ["strike", "del"] }],
];

export const isCode = (marks: readonly Mark[]): boolean => marks.some(({ attrs }) => CODE.has(attrs.tag));

/** The change that formats what `line`, the text before the caret, ends in. Null if it ends in nothing special. */
export function inlineChange({ doc, selection }: Transaction, line: string): ((tr: Transaction) => void) | null {
  const end = selection.from;
  for (const [pattern, ...formats] of RULES) {
    const match = pattern.exec(line);
    if (!match) continue;
    const [whole, { length } = ""] = match;
    const start = end - whole.length;
    const inOpenCode = line.slice(0, match.index).split("`").length % 2 === 0;
    if (inOpenCode || isCode(elementMarks(doc.nodeAt(start)?.marks ?? []))) return null;
    return (tr) => {
      const marks = caretElements(tr);
      const textEnd = end - 2 * length;
      tr.delete(end - length, end).delete(start, start + length);
      tr.setSelection(TextSelection.create(tr.doc, start, textEnd));
      for (const format of formats) applyFormat(tr, format);
      tr.setSelection(TextSelection.create(tr.doc, textEnd)).setStoredMarks(marks);
    };
  }
  return null;
}
