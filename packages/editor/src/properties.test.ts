import fc from "fast-check";
import { parseHTML, parseInert, serializeHTML } from "inkframe/document";
import { expect, test } from "vitest";
import { changing, formatting, perform, place, reset, select } from "../../../test/edits.js";
import { nestedHTML, runs } from "../../../test/generate.js";
import { openEditor } from "../../../test/harness.js";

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
