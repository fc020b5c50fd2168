// ProseMirror's own commands know nothing of this schema's attributes.
import { parseNotation } from "inkframe/testing";
import { joinBackward, splitBlock } from "prosemirror-commands";
import { history, undo } from "prosemirror-history";
import { splitListItem } from "prosemirror-schema-list";
import { EditorState } from "prosemirror-state";
import { addColumnAfter, addRowAfter, deleteRow } from "prosemirror-tables";
import { expect, test } from "vitest";
import { repairPlugin, schema, serializeHTML } from "../index.js";

test.each([
  [splitBlock, '<!--a--><p id="x">a|b</p><!--/a-->', '<!--a--><p id="x">a</p><p>b</p><!--/a-->'],
  [joinBackward, "<p>a</p><!--c--><p>|b</p>", "<p>ab</p><!--c-->"],
  [
    splitListItem(schema.nodes.listItem),
    '<ul><!--c--><li id="x">a|b</li></ul>',
    '<ul><!--c--><li id="x">a</li><li>b</li></ul>',
  ],
  [
    addRowAfter,
    '<table><caption>c</caption><tfoot class="f"><tr><td>a|</td></tr></tfoot></table>',
    '<table><caption>c</caption><tfoot class="f"><tr><td>a</td></tr><tr><td><p><br></p></td></tr></tfoot></table>',
  ],
  [
    addColumnAfter,
    '<table><tbody><tr><td colspan="2" id="w">w</td></tr><tr><td>a|</td><td>b</td></tr></tbody></table>',
    '<table><tbody><tr><td colspan="3" id="w">w</td></tr><tr><td>a</td><td><p><br></p></td><td>b</td></tr></tbody></table>',
  ],
  [
    deleteRow,
    "<table><tbody><tr><td>a</td></tr><!--c--><tr><td>b|</td></tr></tbody></table>",
    "<table><tbody><tr><td>a</td></tr><!--c--></tbody></table>",
  ],
  [
    (state, dispatch) => dispatch(state.tr.removeMark(2, 3, state.doc.nodeAt(1).marks[0])),
    '<p><b id="x"><i>a|bc</i></b></p>',
    '<p><b id="x"><i>a</i></b><i>b</i><b><i>c</i></b></p>',
  ],
])("command %#", (command, before, after) => {
  let state = EditorState.create({ ...parseNotation(before), plugins: [repairPlugin(), history()] });
  const dispatch = (tr) => {
    state = state.apply(tr);
  };
  command(state, dispatch);
  expect(serializeHTML(state.doc)).toBe(after);
  undo(state, dispatch);
  expect(serializeHTML(state.doc)).toBe(before.replace("|", ""));
});
