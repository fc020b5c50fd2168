import { type Command, caretNear, removeBlock, setBlockTag, unwrapBlock } from "inkframe/core";
import { changeElements, invalidArgument, schema } from "inkframe/document";
import type { Node } from "prosemirror-model";
import { NodeSelection, Selection, TextSelection, type Transaction } from "prosemirror-state";
import { type Crumb, pathOf } from "./path.js";

export interface Action {
  /** It only moves the selection. */
  readonly selects?: boolean;
  appliesTo(crumb: Crumb): boolean;
  run(tr: Transaction, crumb: Crumb): void;
}

const hasContents = ({ node }: Crumb): boolean => !node?.isLeaf;
const holdsBlocks = (node: Node): boolean => node.type.contentMatch.matchType(schema.nodes.textBlock) !== null;
/** Taking a row or a cell out of a grid is the table plugin's work. */
const standsAlone = ({ node }: Crumb): boolean => !node?.type.spec.tableRole || node.type === schema.nodes.table;

/** The selection nearest to the start, or with 1 the end, of an element's contents. */
function edge({ doc }: Transaction, { node, from, to }: Crumb, side: -1 | 1): Selection {
  const inset = node ? 1 : 0;
  return Selection.near(doc.resolve(side < 0 ? from + inset : to - inset), -side);
}

function selectContents(tr: Transaction, crumb: Crumb): void {
  const [start, end] = [edge(tr, crumb, -1), edge(tr, crumb, 1)];
  tr.setSelection(start.eq(end) ? start : TextSelection.between(start.$from, end.$to));
}

const moveTo = (side: -1 | 1): Action => ({
  selects: true,
  appliesTo: hasContents,
  run: (tr, crumb) => void tr.setSelection(edge(tr, crumb, side)),
});

export const actions = {
  selectElement: {
    selects: true,
    appliesTo: (crumb) => crumb.node !== undefined && standsAlone(crumb) && NodeSelection.isSelectable(crumb.node),
    run: (tr, { from }) => void tr.setSelection(NodeSelection.create(tr.doc, from)),
  },
  selectElementContents: { selects: true, appliesTo: hasContents, run: selectContents },
  moveToElementStart: moveTo(-1),
  moveToElementEnd: moveTo(1),
  unwrapElement: {
    appliesTo: ({ node }) => !node || node.isTextblock || node.type === schema.nodes.container,
    run(tr, { node, mark, from, to }) {
      if (mark) changeElements(tr, from, to, (marks) => marks.filter((each) => !each.eq(mark)));
      else if (node?.isTextblock) setBlockTag(tr, from, null);
      else unwrapBlock(tr, from);
    },
  },
  deleteElementContents: {
    appliesTo: ({ node }) => node !== undefined && (node.isTextblock || holdsBlocks(node)),
    run(tr, { node, from, to }) {
      tr.replaceWith(from + 1, to - 1, node?.isTextblock ? [] : schema.nodes.textBlock.create({ tag: null }));
      tr.setSelection(Selection.near(tr.doc.resolve(from + 1)));
    },
  },
  deleteElement: {
    appliesTo: standsAlone,
    run(tr, { node, from, to }) {
      if (node?.isBlock) removeBlock(tr, from);
      else tr.delete(from, to);
      tr.setSelection(caretNear(tr.doc.resolve(tr.mapping.map(from, -1)), 1));
    },
  },
} satisfies Record<string, Action>;

/** The command for an action. Its argument is a place in the path: 0 is the outermost, and the default, -1, the innermost. */
export function actionCommand({ selects, appliesTo, run }: Action): Command {
  const command: Command = (state, dispatch, _view, place = -1) => {
    if (!Number.isInteger(place)) throw invalidArgument("place in the path", "a whole number", place);
    const crumb = pathOf(state).at(place as number);
    if (!crumb || !appliesTo(crumb)) return false;
    if (dispatch) {
      const { tr } = state;
      run(tr, crumb);
      dispatch(tr.scrollIntoView());
    }
    return true;
  };
  return Object.assign(command, { worksWhen: selects ? (["readOnly"] as const) : [] });
}
