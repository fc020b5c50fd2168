import type { Command } from "inkframe/core";
import { invalidArgument } from "inkframe/document";
import { type EditorState, TextSelection, type Transaction } from "prosemirror-state";
import { replaceMatches } from "./replace.js";
import type { Range, Search } from "./search.js";

/** The index of the match that is selected, or -1. */
export function selectedIndex(search: Search, { doc, selection }: EditorState | Transaction): number {
  const index = search.countBefore(doc, selection.from);
  const match = search.at(doc, index);
  return match?.from === selection.from && match.to === selection.to ? index : -1;
}

/** Selects the first match from `pos` on or, going back, the last that starts before it. It wraps around. */
export function selectMatch(tr: Transaction, search: Search, pos: number, direction: -1 | 1): Transaction {
  const count = search.count(tr.doc);
  if (!count) return tr;
  const index = (search.countBefore(tr.doc, pos) + (direction < 0 ? count - 1 : 0)) % count;
  const { from, to } = search.at(tr.doc, index) as Range;
  return tr.setSelection(TextSelection.create(tr.doc, from, to));
}

function checkText(replacement: unknown): string {
  if (typeof replacement !== "string") throw invalidArgument("replacement", "a string", replacement);
  return replacement;
}

/** The commands that act on the current search. The argument of the two that replace is the new text. */
export function searchCommands(current: () => Search): Record<string, Command> {
  const command =
    (edit: (tr: Transaction, search: Search, argument: unknown) => void): Command =>
    ({ doc, tr }, dispatch, _view, argument) => {
      if (!current().count(doc)) return false;
      if (dispatch) {
        edit(tr, current(), argument);
        dispatch(tr);
      }
      return true;
    };
  const find = (direction: -1 | 1): Command => {
    const move = command((tr, search) => {
      const { from, to } = tr.selection;
      selectMatch(tr, search, direction > 0 && selectedIndex(search, tr) >= 0 ? to : from, direction).scrollIntoView();
    });
    return Object.assign(move, { worksWhen: ["readOnly"] as const });
  };
  return {
    findNext: find(1),
    findPrevious: find(-1),
    // The author sees a match before it is replaced: with none selected, this only goes to the next.
    replaceMatch: command((tr, search, replacement) => {
      const { from, to } = tr.selection;
      const isMatch = selectedIndex(search, tr) >= 0;
      if (isMatch) replaceMatches(tr, [{ from, to }], search.query.text, checkText(replacement));
      const next = isMatch ? to + tr.doc.content.size - tr.before.content.size : from;
      if (isMatch) tr.setSelection(TextSelection.create(tr.doc, next));
      selectMatch(tr, search, next, 1).scrollIntoView();
    }),
    replaceAll: command((tr, search, replacement) =>
      replaceMatches(tr, search.between(tr.doc, 0, tr.doc.content.size), search.query.text, checkText(replacement)),
    ),
  };
}
