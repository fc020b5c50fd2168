import fc from "fast-check";
import { parseHTML, schema } from "inkframe/document";
import { countWords, setStatus } from "inkframe/plugins/status-bar";
import { expect, test, vi } from "vitest";
import { userEvent } from "vitest/browser";
import { openEditor } from "../../../test/harness.js";
import { chromeRoot, drag, expectAccessible, pointOn } from "../../../test/ui.js";
import { countBetween } from "./count.js";

const open = (notation, options) => openEditor(notation, { extraPlugins: [{ name: "statusbar", ...options }] });
const shown = (editor) =>
  [...chromeRoot(editor).querySelectorAll(".status-bar > span:not(:empty)")].map((each) => each.textContent).join("; ");

test.each([
  ["", 0, 0],
  ["<p>It's 3.5 km — far.</p>", 4, 18],
  ["<p>un<b>bro</b><!-- x -->ken</p>", 1, 8],
  ['<p>a<br>b<img alt="">c&nbsp;d</p><ul><li>e</li></ul>', 5, 6],
  ["<p>👨‍👩‍👧 e\u0301te\u0301</p>", 1, 5],
  ["<p>今日は晴れ</p>", 3, 5],
  ["<p>مرحبا بالعالم</p>", 2, 13],
])("%s has %i words and %i characters", (html, words, characters) => {
  expect(countWords(parseHTML(html))).toEqual({ words, characters });
});

test("the short cuts agree with the segmenter", () => {
  const unit = fc.constantFrom(..."aZéßžЯя7 .,:;!?'’‘“”«»()\"-—_×日😀\u0301\u200d");
  const pieces = (text, granularity) => [...new Intl.Segmenter(undefined, { granularity }).segment(text)];
  fc.assert(
    fc.property(fc.string({ unit, minLength: 1, maxLength: 6 }), (text) => {
      // An accent with no letter to sit on is counted by itself.
      fc.pre(!/ [\u0301\u200d]/.test(text));
      expect(countWords(schema.nodes.textBlock.create(null, schema.text(text)))).toEqual({
        words: pieces(text, "word").filter(({ segment }) => /[\p{L}\p{N}]/u.test(segment)).length,
        characters: pieces(text, "grapheme").length,
      });
    }),
    { seed: 1, numRuns: 1000 },
  );
});

test("the counts follow typing, undo and the selection", async () => {
  const editor = await open("<p>one [two</p><p>three] four</p>");
  await expect.poll(() => shown(editor)).toBe("Words: 2 of 4; Characters: 8 of 17");
  await expectAccessible(editor);
  await userEvent.keyboard("x");
  await expect.poll(() => shown(editor)).toBe("Words: 3; Characters: 10");
  editor.undo();
  await expect.poll(() => shown(editor)).toBe("Words: 2 of 4; Characters: 8 of 17");
});

test("numbers are written in the editor's language", async () => {
  const language = { lang: "de", messages: {} };
  const editor = await openEditor(`<p>${"a ".repeat(1233)}a</p>`, { extraPlugins: ["statusBar"], language });
  await expect.poll(() => shown(editor)).toBe("Words: 1.234; Characters: 2.467");
});

test("after an edit, only the changed block is read", async () => {
  const editor = await openEditor(`<div>${"<p>a b</p>".repeat(50)}</div>`);
  countWords(editor.state.doc);
  const { doc } = editor.state.tr.insertText("c ", 2);
  const beforeEachRead = vi.fn(() => false);
  expect(countBetween(doc, 0, doc.content.size, beforeEachRead).words).toBe(101);
  expect(beforeEachRead).toHaveBeenCalledOnce();
});

test("a count that pauses goes on where it was", () => {
  const doc = parseHTML("<p>a</p><div><p>b</p><p>c d</p></div>");
  const results = [1, 2, 3].map(() => {
    let reads = 0;
    return countBetween(doc, 0, doc.content.size, () => reads++ > 0)?.words;
  });
  expect(results).toEqual([undefined, undefined, 4]);
});

test("the handle resizes by pointer and by keys, down to a least height, and Enter resets", async () => {
  const editor = await open("<p>a|</p>");
  const handle = chromeRoot(editor).querySelector(".resizer");
  const { x, y } = pointOn(handle);
  const third = pointOn(editor.iframe, 0, 1 / 3).y - pointOn(editor.iframe, 0, 0).y;
  await drag({ x, y }, { x: x - 200, y: y - third });
  expect(Math.abs(editor.iframe.offsetHeight - 200)).toBeLessThan(3);
  handle.focus();
  await userEvent.keyboard("{Home}{ArrowUp}{PageDown}{ArrowDown}");
  expect(editor.get("height")).toBe("180px");
  await expect.poll(() => handle.ariaValueNow).toBe("180");
  await userEvent.keyboard("{Enter}");
  expect([editor.get("height"), editor.notation]).toEqual(["300px", "<p>a|</p>"]);
});

test("the parts can be left out, and the host's text stays text", async () => {
  const editor = await open("<p>a</p>", { resizer: false, wordCount: false });
  expect(setStatus(editor, "<b>Draft</b>")).toBe(true);
  expect(shown(editor)).toBe("<b>Draft</b>");
  expect(chromeRoot(editor).querySelector(".resizer")).toBe(null);
  editor.removePlugin("statusBar");
  expect(setStatus(editor, "a")).toBe(false);
});
