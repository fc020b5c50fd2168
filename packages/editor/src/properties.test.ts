import fc from "fast-check";
import { parseHTML, parseInert, serializeHTML } from "inkframe/document";
import { GapCursor } from "prosemirror-gapcursor";
import { NodeSelection, TextSelection } from "prosemirror-state";
import { expect, test } from "vitest";
import { nestedHTML, runs } from "../../../test/generate.js";
import { openEditor, paste } from "../../../test/harness.js";
import { insertText } from "./index.js";

const FORMATTING = `bold italic underline strikethrough subscript superscript removeFormat insertOrderedList
  insertUnorderedList indent outdent justifyLeft justifyCenter justifyRight justifyFull unlink`.split(/\s+/);

const formatting = fc.oneof(
  { weight: 5, arbitrary: fc.constantFrom(...FORMATTING).map((name) => [name]) },
  fc.constantFrom("p", "h2", "pre", "div", "blockquote").map((tag) => ["formatBlock", tag]),
);
const changing = fc.constantFrom(
  ["key", "Enter"],
  ["key", "Enter"],
  ["key", "Backspace"],
  ["key", "Delete"],
  ["key", "Shift-Enter"],
  ["type", "x"],
  ["type", " "],
  ["delete"],
  ["selectAll"],
  ["insertHorizontalRule"],
  ["createLink", "/new"],
  ["insertImage", "b.png"],
  ["insertHTML", "<b>i</b> j"],
  ["insertHTML", "<p>k</p><h3>l</h3>"],
  ["insertHTML", "<table><tr><td>m</td></tr></table>"],
  ["paste", "<ul><li>n</li><li>o</li></ul>"],
  ["paste", '<h1>p</h1><dl><dd>q</dd></dl><a href="/r"><p>r</p></a>s'],
);
const place = fc.option(fc.tuple(fc.nat(400), fc.oneof(fc.constant(0), fc.nat(3), fc.nat(60))), { freq: 4 });

function select(editor, [start, length]) {
  const { doc, tr } = editor.state;
  const $from = doc.resolve(start % (doc.content.size + 1));
  const $to = doc.resolve(Math.min(doc.content.size, $from.pos + length));
  const node = $from.nodeAfter;
  if (length === 0 && GapCursor.valid($from)) tr.setSelection(new GapCursor($from));
  else if (length === 1 && node && NodeSelection.isSelectable(node) && (node.isLeaf || node.type.name === "table"))
    tr.setSelection(new NodeSelection($from));
  else tr.setSelection(TextSelection.between($from, $to));
  editor.dispatch(tr);
}

function perform(editor, [name, argument]) {
  if (name === "key") {
    const event = new KeyboardEvent("keydown", {
      key: argument.replace("Shift-", ""),
      shiftKey: argument.startsWith("Shift-"),
    });
    editor.view.someProp("handleKeyDown", (handle) => handle(editor.view, event));
  } else if (name === "type") {
    const { tr } = editor.state;
    insertText(tr, argument);
    editor.dispatch(tr);
  } else if (name === "paste") {
    paste(editor, { "text/html": argument });
  } else {
    editor.execCommand(name, argument);
  }
}

function reset(editor, html) {
  editor.errors.length = 0;
  editor.value = "<hr><hr>reset";
  editor.value = html;
}

const ids = (html) => [...parseInert(html).querySelectorAll("[id]")].map(({ id }) => id);

test("any edits undo to the loaded value and redo to the edited one, and every value loads back to itself", async () => {
  const editor = await openEditor();
  const check = (html, edits) => {
    reset(editor, html);
    const loaded = editor.value;
    const unique = new Set(ids(loaded)).size === ids(loaded).length;
    for (const [where, action] of edits) {
      if (where) select(editor, where);
      perform(editor, action);
      expect(editor.errors).toEqual([]);
      editor.state.doc.check();
      const { value } = editor;
      expect(serializeHTML(parseHTML(value))).toBe(value);
      if (unique) expect(ids(value)).toEqual([...new Set(ids(value))]);
    }
    const edited = editor.value;
    while (editor.undo());
    expect(editor.value).toBe(loaded);
    while (editor.redo());
    expect(editor.value).toBe(edited);
  };
  const edits = fc.array(fc.tuple(place, fc.oneof(formatting, changing)), { minLength: 1, maxLength: 8 });
  fc.assert(fc.property(nestedHTML, edits, check), runs(250));
});

test("formatting loses no text and no comment, and is one step that restores the selection", async () => {
  const editor = await openEditor();
  const content = () => [
    parseInert(editor.value).textContent.replace(/\s/g, ""),
    editor.value.match(/<!--.*?-->/g)?.sort(),
  ];
  const check = (html, where, action) => {
    reset(editor, html);
    if (where) select(editor, where);
    const { doc, selection } = editor.state;
    const before = content();
    perform(editor, action);
    expect(content()).toEqual(before);
    if (!editor.undo()) return;
    expect(editor.state.doc.eq(doc)).toBe(true);
    expect(editor.state.selection.toJSON()).toEqual(selection.toJSON());
  };
  fc.assert(fc.property(nestedHTML, place, formatting, check), runs(300));
});
