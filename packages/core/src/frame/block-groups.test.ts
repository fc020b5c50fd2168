import fc from "fast-check";
import { findReplace } from "inkframe/plugins/find-replace";
import { Plugin, TextSelection } from "prosemirror-state";
import { Decoration, DecorationSet } from "prosemirror-view";
import { describe, expect, test } from "vitest";
import { userEvent } from "vitest/browser";
import { changing, formatting, perform, reset, select } from "../../../../test/edits.js";
import { nestedHTML, runs } from "../../../../test/generate.js";
import { addToPage, openEditor } from "../../../../test/harness.js";
import { GROUP_SIZE } from "./group-plan.js";

const repeat = (count, part) => Array.from({ length: count }, (_, index) => part(index)).join("");
const paragraphs = (count) => repeat(count, (index) => `<p>${index} ${"word ".repeat(40)}end</p>`);
const groupsOf = (editor) => [...editor.editNode.querySelectorAll("inkframe-group")];
const openLarge = (value, options) => openEditor("", { value, largeDocumentSize: 0, ...options });
const near = (group) => expect.poll(() => group.hasAttribute("data-near")).toBe(true);

function caretAtStartOf(editor, element) {
  const pos = editor.view.posAtDOM(element, 0);
  editor.dispatch(editor.state.tr.setSelection(TextSelection.create(editor.state.doc, pos)).scrollIntoView());
}

test("only a large document is drawn in groups, and neither its value nor its model has any", async () => {
  const editor = await openEditor("", { value: paragraphs(100) });
  expect(groupsOf(editor)).toEqual([]);
  editor.value = `<div class="entry">${paragraphs(600)}</div>`;
  expect(groupsOf(editor).length).toBeGreaterThan(10);
  expect([editor.value, editor.state.doc.firstChild.firstChild.marks]).toEqual([
    `<div class="entry">${paragraphs(600)}</div>`,
    [],
  ]);
});

test("the same edits give the same value and the same DOM, with groups and without", async () => {
  const grouped = await openLarge("");
  const plain = await openLarge("", { largeDocumentSize: Infinity });
  const drawn = ({ editNode }) =>
    editNode.innerHTML.replace(/<\/?inkframe-group[^>]*>| (class=""|draggable="true")/g, "");
  const filler = `<p>${"x".repeat(GROUP_SIZE)}</p>`;
  const check = (parts, wrapper, edits) => {
    const html = wrapper.replace("@", () => parts.join(filler) + filler);
    for (const editor of [grouped, plain]) reset(editor, html);
    expect([groupsOf(grouped).length > 1, groupsOf(plain).length]).toEqual([true, 0]);
    for (const [[boundary, back, length], action] of edits) {
      const groups = groupsOf(grouped);
      const start = groups.length ? grouped.view.posAtDOM(groups[boundary % groups.length], 0) : 0;
      for (const editor of [grouped, plain]) {
        select(editor, [Math.max(0, start - back), length]);
        perform(editor, action);
      }
      expect([grouped.value, drawn(grouped)]).toEqual([plain.value, drawn(plain)]);
    }
    for (const editor of [grouped, plain]) while (editor.undo());
    expect([grouped.value, drawn(grouped), grouped.errors]).toEqual([plain.value, drawn(plain), []]);
  };
  const where = fc.tuple(
    fc.nat(5),
    fc.integer({ min: -2, max: 6 }),
    fc.oneof(fc.constant(0), fc.nat(20), fc.nat(3 * GROUP_SIZE)),
  );
  const edits = fc.array(fc.tuple(where, fc.oneof(formatting, changing)), { minLength: 1, maxLength: 6 });
  const parts = fc.array(nestedHTML, { minLength: 3, maxLength: 3 });
  fc.assert(fc.property(parts, fc.constantFrom("@", "<div>@</div>"), edits, check), runs(30));
});

test("real keys cross the edge of a group, and an edit draws no other block again", async () => {
  const editor = await openLarge(paragraphs(200));
  const first = groupsOf(editor)[4].firstChild;
  const number = Number.parseInt(first.textContent, 10);
  const untouched = groupsOf(editor).at(-1).lastChild;
  caretAtStartOf(editor, first);
  await userEvent.keyboard("a{ArrowLeft}{ArrowLeft}b{Delete}c{Enter}d");
  await expect
    .poll(() => editor.value)
    .toBe(paragraphs(200).replace(`end</p><p>${number} `, `endbc</p><p>da${number} `));
  expect(untouched.isConnected).toBe(true);
});

test("decorations elsewhere come and go with an edit to one block", async () => {
  const decorations = ({ doc }) =>
    doc.firstChild.textContent.startsWith("!")
      ? DecorationSet.create(doc, [Decoration.inline(doc.content.size - 4, doc.content.size - 1, { nodeName: "u" })])
      : null;
  const setup = (context) => context.addProseMirrorPlugin(new Plugin({ props: { decorations } }));
  const editor = await openLarge(paragraphs(200), { plugins: [{ name: "underliner", setup }] });
  const underlined = () => editor.editNode.querySelector("u")?.textContent;
  editor.dispatch(editor.state.tr.insertText("!", 1));
  expect(underlined()).toBe("end");
  editor.dispatch(editor.state.tr.delete(1, 2));
  expect(underlined()).toBe(undefined);
});

test("what the browser changed in another block is drawn again with an edit", async () => {
  const handleTextInput = (view) => {
    view.dispatch(view.state.tr.insertText("!", 1));
    return true;
  };
  const setup = (context) => context.addProseMirrorPlugin(new Plugin({ props: { handleTextInput } }));
  const editor = await openLarge(paragraphs(200), { plugins: [{ name: "moveToStart", setup }] });
  editor.editNode.lastChild.lastChild.firstChild.appendData("?");
  await expect.poll(() => editor.value).toBe(paragraphs(200).replace("<p>", "<p>!"));
  expect(editor.editNode.textContent).toBe(editor.state.doc.textContent);
});

test("the caret reaches a far end and shows there, and select-all takes everything", async () => {
  const editor = await openLarge(paragraphs(300));
  await userEvent.keyboard("{Control>}{End}{/Control}z");
  await expect.poll(() => editor.value.slice(-8)).toBe("endz</p>");
  await near(groupsOf(editor).at(-1));
  const { top, bottom } = editor.view.coordsAtPos(editor.state.selection.head);
  expect([top >= 0, bottom <= editor.window.innerHeight]).toEqual([true, true]);
  await userEvent.keyboard("{Control>}a{/Control}x");
  expect(editor.value).toBe("<p>x</p>");
});

test("a caret that was scrolled out of view still moves by one line", async () => {
  const editor = await openLarge(paragraphs(400));
  const group = groupsOf(editor)[4];
  caretAtStartOf(editor, group.firstChild);
  await near(group);
  editor.window.scrollTo(0, 1e6);
  await expect.poll(() => group.hasAttribute("data-near")).toBe(false);
  await userEvent.keyboard("{ArrowUp}z");
  await expect.poll(() => group.previousSibling.lastChild.textContent).toContain("z");
});

test("far groups are skipped, yet the browser's find reaches them", async () => {
  const editor = await openLarge(`${paragraphs(300)}<p>needle</p>${paragraphs(100)}`);
  const needle = editor.editNode.querySelectorAll("p")[300];
  await expect.poll(() => needle.checkVisibility({ contentVisibilityAuto: true })).toBe(false);
  expect(editor.window.find("needle")).toBe(true);
  expect(editor.window.getSelection().anchorNode).toBe(needle.firstChild);
});

test("in view, margins collapse and floats flow across the edge of a group", async () => {
  const filler = `<p>text<span hidden>${"x".repeat(GROUP_SIZE)}</span><img width="80" height="200" style="float: left; height: 200px"></p>`;
  const value = `${filler}<h2>beside</h2>${filler}${filler}`;
  const boxOf = (editor) => {
    const range = editor.document.createRange();
    range.selectNodeContents(editor.editNode.querySelector("h2"));
    return range.getBoundingClientRect().toJSON();
  };
  const grouped = await openLarge(value);
  expect(groupsOf(grouped)[1].firstChild.localName).toBe("h2");
  await Promise.all(groupsOf(grouped).map(near));
  expect(boxOf(grouped)).toEqual(boxOf(await openLarge(value, { largeDocumentSize: Infinity })));
});

test("a long numbered list is drawn with the same numbers", async () => {
  const value = `<ol start="95" style="list-style-position: inside">${repeat(1200, () => "<li>some item</li>")}</ol>`;
  const indentOfLast = async (editor) => {
    editor.placeCursorAtStart();
    await userEvent.keyboard("{Enter}");
    editor.placeCursorAtEnd();
    const last = [...editor.editNode.querySelectorAll("li")].at(-1);
    if (groupsOf(editor).length) await near(last.parentElement);
    return editor.view.coordsAtPos(editor.state.selection.head).left;
  };
  const grouped = await openLarge(value);
  const last = groupsOf(grouped).at(-1);
  const indent = await indentOfLast(grouped);
  expect(Number(last.style.getPropertyValue("--inkframe-number")) + last.childElementCount).toBe(95 + 1201);
  expect(indent).toBeCloseTo(await indentOfLast(await openLarge(value, { largeDocumentSize: Infinity })), 0);
});

describe("with a wide selection", () => {
  const isHidden = (block) => getComputedStyle(block).display === "none";
  const middleOf = (editor) => editor.editNode.querySelectorAll("p")[300];

  async function openSelected(value = paragraphs(600)) {
    const editor = await openLarge(value, { height: "300px" });
    await near(groupsOf(editor)[1]);
    const height = editor.editNode.scrollHeight;
    await userEvent.keyboard("{Control>}a{/Control}");
    return { editor, height };
  }

  test("far blocks are hidden and keep their room, show when scrolled to, and come back afterwards", async () => {
    const { editor, height } = await openSelected();
    const middle = middleOf(editor);
    expect(isHidden(middle)).toBe(true);
    expect(editor.editNode.scrollHeight / height).toBeCloseTo(1, 1);
    middle.parentElement.scrollIntoView();
    await expect.poll(() => middle.offsetHeight).toBeGreaterThan(0);
    expect(editor.window.getSelection().containsNode(middle)).toBe(true);
    await userEvent.keyboard("{ArrowRight}x");
    await expect.poll(() => editor.value).toBe(paragraphs(600).replace(/<.p>$/, "x</p>"));
    expect([...editor.editNode.querySelectorAll("p")].some(isHidden)).toBe(false);
  });

  test("copying and formatting take the hidden blocks too", async () => {
    const { editor } = await openSelected(`${paragraphs(300)}<h2>bold already</h2>${paragraphs(300)}`);
    let copied = "";
    editor.document.addEventListener("copy", ({ clipboardData }) => {
      copied = clipboardData.getData("text/plain");
    });
    await userEvent.keyboard("{Control>}cb{/Control}");
    expect(copied.match(/end|bold already/g)).toHaveLength(601);
    const bold = paragraphs(300).replaceAll("<p>", "<p><strong>").replaceAll("</p>", "</strong></p>");
    expect(editor.value).toBe(`${bold}<h2>bold already</h2>${bold}`);
  });

  test("the browser's find reaches every block once the focus has left the editor", async () => {
    const { editor } = await openSelected(`${paragraphs(300)}<p>needle</p>${paragraphs(300)}`);
    addToPage("<input>").firstChild.focus();
    await expect.poll(() => isHidden(middleOf(editor))).toBe(false);
    editor.window.getSelection().removeAllRanges();
    expect(editor.window.find("needle")).toBe(true);
  });

  test("what a plugin reaches through the view has its true style and size", async () => {
    const { editor } = await openSelected();
    const { view } = editor;
    const [first, second, third] = [150, 300, 450].map((index) => editor.editNode.querySelectorAll("p")[index]);
    const before = (block) => view.posAtDOM(block, 0) - 1;
    expect([first, second, third].map(isHidden)).toEqual([true, true, true]);
    const { top, bottom } = view.coordsAtPos(before(first) + 2);
    expect(bottom - top).toBeGreaterThan(10);
    expect(view.nodeDOM(before(second)).offsetHeight).toBeGreaterThan(10);
    expect(view.domAtPos(before(third) + 2).node.parentElement.offsetHeight).toBeGreaterThan(10);
  });

  test("nothing is hidden while the editor is suspended", async () => {
    const { editor } = await openSelected();
    editor.suspend(() => {});
    expect(isHidden(middleOf(editor))).toBe(false);
  });

  test("Replace all reaches every block", async () => {
    const editor = await openLarge(paragraphs(600), { plugins: [findReplace] });
    await userEvent.keyboard("{Control>}a{/Control}");
    editor.execCommand("findReplace", "end");
    editor.execCommand("selectAll");
    expect(isHidden(middleOf(editor))).toBe(true);
    editor.execCommand("replaceAll", "stop");
    expect(editor.value.match(/stop/g)).toHaveLength(600);
  });

  test("Shift and an arrow move one end, and the far one stays", async () => {
    const editor = await openLarge(paragraphs(800), { height: "300px" });
    const [anchor, head] = [100, 700].map((index) =>
      editor.view.posAtDOM(editor.editNode.querySelectorAll("p")[index].firstChild, 9),
    );
    editor.dispatch(
      editor.state.tr.setSelection(TextSelection.create(editor.state.doc, anchor, head)).scrollIntoView(),
    );
    expect(isHidden(middleOf(editor))).toBe(true);
    await userEvent.keyboard("{Shift>}{ArrowRight}{ArrowRight}{/Shift}");
    await expect.poll(() => editor.state.selection.toJSON()).toEqual({ type: "text", anchor, head: head + 2 });
  });
});
