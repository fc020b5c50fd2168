// prosemirror-search finds the matches in one text block. Its plugin and commands would search the whole document
// after every key, so the results are kept here instead, for each immutable node.
import { schema } from "inkframe/document";
import type { Node } from "prosemirror-model";
import { SearchQuery } from "prosemirror-search";
import { EditorState } from "prosemirror-state";

export interface Range {
  readonly from: number;
  readonly to: number;
}

export interface Query {
  readonly text: string;
  readonly matchCase?: boolean;
  readonly wholeWord?: boolean;
}

/** What a match may run across: a soft hyphen, or the character that stands for a leaf, if that leaf is unseen. */
const UNSEEN = "[\\u00ad\\ufffc]*";
const WORD_CHARACTER = /[\p{L}\p{N}\p{M}_]/u;

function patternFor(text: string): string {
  const literal = (character: string): string => `\\u{${character.codePointAt(0)?.toString(16)}}`;
  return Array.from(text, (character) => (character === " " ? "[ \\u00a0\\u202f]" : literal(character))).join(UNSEEN);
}

/** One character for each position of a text block. Unseen markup reads as a soft hyphen, as neither parts a word. */
const textOf = (block: Node): string =>
  block.textBetween(0, block.content.size, "", (leaf) => (leaf.type === schema.nodes.hidden ? "\u00ad" : "\ufffc"));

/** Whether `pos` is inside a word. The library's own test takes any change of formatting for the end of one. */
function splitsWord(text: string, pos: number): boolean {
  let [start, end] = [pos, pos];
  while (text[start - 1] === "\u00ad") start--;
  while (text[end] === "\u00ad") end++;
  const [before = "", after = ""] = [
    [...text.slice(Math.max(0, start - 2), start)].pop(),
    [...text.slice(end, end + 2)][0],
  ];
  return WORD_CHARACTER.test(before) && WORD_CHARACTER.test(after);
}

/** The matches of one query, in any version of a document. After an edit, only the changed blocks are searched. */
export class Search {
  private readonly finder: SearchQuery;
  private readonly found = new WeakMap<Node, readonly Range[]>();
  private readonly counts = new WeakMap<Node, number>();

  constructor(readonly query: Query) {
    this.finder = new SearchQuery({ search: patternFor(query.text), regexp: true, caseSensitive: query.matchCase });
  }

  count(node: Node): number {
    if (!this.query.text) return 0;
    if (node.isTextblock) return this.inBlock(node).length;
    const count = this.counts.get(node) ?? node.children.reduce((sum, child) => sum + this.count(child), 0);
    this.counts.set(node, count);
    return count;
  }

  /** How many matches start before `pos`, which is also the index of the first one that does not. */
  countBefore(node: Node, pos: number): number {
    if (node.isTextblock) return this.inBlock(node).filter(({ from }) => from < pos).length;
    let count = 0;
    node.forEach((child, offset) => {
      if (offset + child.nodeSize <= pos) count += this.count(child);
      else if (offset < pos) count += this.countBefore(child, pos - offset - 1);
    });
    return count;
  }

  /** The match with this index, counting from 0. */
  at(node: Node, index: number, start = 0): Range | undefined {
    if (node.isTextblock) {
      const match = this.inBlock(node)[index];
      return match && { from: start + match.from, to: start + match.to };
    }
    let [left, pos] = [index, start];
    for (const child of node.children) {
      if (left < this.count(child)) return this.at(child, left, pos + 1);
      left -= this.count(child);
      pos += child.nodeSize;
    }
    return undefined;
  }

  /** The matches that touch a range, in order. */
  between(doc: Node, from: number, to: number): Range[] {
    const matches: Range[] = [];
    doc.nodesBetween(from, to, (node, pos) => {
      if (!node.isTextblock) return this.count(node) > 0;
      for (const match of this.inBlock(node)) {
        const placed = { from: pos + 1 + match.from, to: pos + 1 + match.to };
        if (placed.to >= from && placed.from <= to) matches.push(placed);
      }
      return false;
    });
    return matches;
  }

  private inBlock(block: Node): readonly Range[] {
    const matches = this.found.get(block) ?? this.scan(block);
    this.found.set(block, matches);
    return matches;
  }

  private scan(block: Node): Range[] {
    const state = EditorState.create({ doc: block });
    const matches: Range[] = [];
    let text: string | undefined;
    for (let match = this.finder.findNext(state); match; ) {
      const { from, to } = match;
      text ??= textOf(block);
      const crossesLeaf = text.slice(from, to).includes("\ufffc");
      const counts = !crossesLeaf && !(this.query.wholeWord && (splitsWord(text, from) || splitsWord(text, to)));
      if (counts) matches.push({ from, to });
      // A search that starts inside a surrogate pair goes back to its first half.
      match = this.finder.findNext(state, counts ? to : from + ((text.codePointAt(from) ?? 0) > 0xffff ? 2 : 1));
    }
    return matches;
  }
}
