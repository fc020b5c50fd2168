import "inkframe/plugins/insert-anchor";
import { expect, test } from "vitest";
import { userEvent } from "vitest/browser";
import { expectOneStep, openEditor } from "../../../test/harness.js";
import { click, control, expectAccessible, fill, openDialogOf, press } from "../../../test/ui.js";

const open = (notation) => openEditor(notation, { extraPlugins: ["insertAnchor"] });

test.each([
  ["<p>a|b</p>", "", '<p>a<a id="größe-1"></a>|b</p>'],
  ["<h2>[Size]</h2>", "", '<h2><a id="größe-1"></a>|Size</h2>'],
  ['<p>a[<a name="n" class="c"></a>]</p>', "n", '<p>a[<a name="größe-1" class="c"></a>]</p>'],
  ['<p><a id="n" name="n">a<b>b|</b>c</a></p>', "n", '<p><a id="größe-1" name="größe-1">a<b>b|</b>c</a></p>'],
])("naming %s", async (before, shown, after) => {
  const editor = await open(before);
  await press(editor, "Anchor");
  expect(control(editor, "Name").value).toBe(shown);
  await fill(editor, { Name: "größe-1" });
  await expectOneStep(editor, () => userEvent.keyboard("{Enter}"), after);
});

test.each([
  ['<p>a<a id="n"></a>|b</p>', "<p>a|b</p>"],
  ['<p><a name="n" class="dijitEditorPluginInsertAnchorStyle">a|<b>b</b></a></p>', "<p>a|<b>b</b></p>"],
])("removing %s", async (before, after) => {
  const editor = await open(before);
  await expectOneStep(editor, () => press(editor, "Anchor", "Remove anchor"), after);
});

test("a name that cannot be used says why", async () => {
  const editor = await open('<a name="between"></a><h2 id="intro">a|</h2>');
  await press(editor, "Anchor");
  for (const [name, why] of [
    ["intro", "already used"],
    ["between", "already used"],
    ["a b", "cannot have spaces"],
    ['a">', "only letters"],
  ]) {
    await fill(editor, { Name: name });
    expect(openDialogOf(editor).querySelector(".problem")?.textContent).toContain(why);
    expect(control(editor, "OK").disabled).toBe(true);
  }
  await expectAccessible(editor);
  await press(editor, "Cancel");
  expect(editor.execCommand("insertAnchor", "intro")).toBe(false);
  expect(editor.errors).toMatchObject([{ code: "invalid-argument", culprit: "intro" }]);
});

test.each(["old name", " padded "])("a double click edits %j, and confirming it changes nothing", async (name) => {
  const editor = await open(`<p>a| <a name="${name}"></a> b</p>`);
  await click(editor.editNode.querySelector("a"), { clickCount: 2 });
  await press(editor, "OK");
  expect(openDialogOf(editor)).toBeNull();
  expect(editor.queryCommandEnabled("undo")).toBe(false);
  expect(editor.errors).toEqual([]);
});

test("the context menu removes one", async () => {
  const editor = await open('<p>a| <a id="n"></a> b</p>');
  await click(editor.editNode.querySelector("a"), { button: "right" });
  await expectAccessible(editor);
  await expectOneStep(editor, () => press(editor, "Remove anchor"), "<p>a | b</p>");
});

test("a name that the site's policy would remove is refused", async () => {
  const editor = await openEditor("<p>a|</p>", { extraPlugins: ["insertAnchor"], allowedAttributes: ["a.href"] });
  await press(editor, "Anchor");
  await fill(editor, { Name: "top" });
  expect(openDialogOf(editor).querySelector(".problem").textContent).toContain("not allowed");
});
