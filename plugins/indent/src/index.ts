import {
  type Command,
  defineCommand,
  ensureTag,
  isRightToLeft,
  liftBlocks,
  liftListItem,
  listItemAt,
  type Placed,
  type RichText,
  registerCommandPlugin,
  registerPlugin,
  selectedListItems,
  selectedTextBlocks,
} from "inkframe/core";
import { elementOf } from "inkframe/document";
import { IndentDecrease, IndentIncrease } from "lucide";
import type { Node } from "prosemirror-model";
import type { EditorState, Transaction } from "prosemirror-state";
import type { EditorView } from "prosemirror-view";
import { sinkableRuns, sinkItems } from "./items.js";
import { indentationOf, type Step, shiftBlock, stepOf } from "./margin.js";
import { messages } from "./messages.js";

/** A change at a position of the document as it was. They are made from the end, so that positions hold. */
interface Edit {
  readonly pos: number;
  run(tr: Transaction, step?: Step): void;
}
type Plan = (state: EditorState | Transaction, view?: EditorView) => Edit[];

const blocksOutsideLists = ({ selection, doc }: EditorState | Transaction): Placed[] =>
  selectedTextBlocks(selection).filter(({ pos }) => !listItemAt(doc.resolve(pos)));

const planIndent: Plan = (state, view) => [
  ...sinkableRuns(state.doc, selectedListItems(state.selection)).map(
    (run): Edit => ({ pos: run.from, run: (tr) => sinkItems(tr, run) }),
  ),
  ...blocksOutsideLists(state).map(
    ({ pos }): Edit => ({ pos, run: (tr, step) => shiftBlock(tr, pos, isRightToLeft(tr.before, pos, view), 1, step) }),
  ),
];

/** Browsers' own editors indent with `blockquote`, so outdenting leaves one. */
function leaveQuotation(tr: Transaction, pos: number): void {
  ensureTag(tr, pos);
  liftBlocks(tr, pos, pos + (tr.doc.nodeAt(pos) as Node).nodeSize);
}

const planOutdent: Plan = (state, view) => [
  ...selectedListItems(state.selection).map(({ pos }): Edit => ({ pos, run: (tr) => liftListItem(tr, pos) })),
  ...blocksOutsideLists(state).flatMap(({ node, pos }): Edit[] => {
    const hasAny = indentationOf(node, true) ?? indentationOf(node, false);
    const rightToLeft = hasAny !== null && isRightToLeft(state.doc, pos, view);
    if (indentationOf(node, rightToLeft))
      return [{ pos, run: (tr, step) => shiftBlock(tr, pos, rightToLeft, -1, step) }];
    return elementOf(state.doc.resolve(pos).parent).tag === "blockquote"
      ? [{ pos, run: (tr) => leaveQuotation(tr, pos) }]
      : [];
  }),
];

const steps = new WeakMap<RichText, Step | undefined>();

const planned = (plan: Plan, editor: RichText): Command =>
  defineCommand({
    isEnabled: (state, view) => plan(state, view).length > 0,
    edit(tr, _argument, view) {
      for (const edit of plan(tr, view).sort((a, b) => b.pos - a.pos)) edit.run(tr, steps.get(editor));
    },
  });

export const indent = registerCommandPlugin({
  name: "indent",
  messages,
  command: (editor) => planned(planIndent, editor),
  icon: IndentIncrease,
  mirrored: true,
  shortcut: "Mod-]",
});

export const outdent = registerCommandPlugin({
  name: "outdent",
  messages,
  command: (editor) => planned(planOutdent, editor),
  icon: IndentDecrease,
  mirrored: true,
  shortcut: "Mod-[",
});

export interface NormalizeIndentOutdentOptions {
  /** The size of one level. Default: 40 px, or about as much in another unit. */
  indentBy: number;
  /** Default `"px"`. */
  indentUnits: "px" | "em" | "rem" | "pt" | "in" | "cm" | "mm" | "%";
}

/** Sets how far `indent` and `outdent` move a block. */
export const normalizeIndentOutdent = registerPlugin<NormalizeIndentOutdentOptions>({
  name: "normalizeIndentOutdent",
  setup({ editor, onDestroy }, { indentBy, indentUnits }) {
    // A built-in plugin is also set up and taken down unlisted, for its commands. That must not undo a listed one.
    const previous = steps.get(editor);
    steps.set(editor, stepOf(indentUnits, indentBy));
    onDestroy(() => steps.set(editor, previous));
  },
});

export { messages };
