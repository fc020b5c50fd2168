import { help } from "inkframe/plugins/help";
import { viewSource } from "inkframe/plugins/view-source";
import { expect, test } from "vitest";
import { userEvent } from "vitest/browser";
import { openEditor } from "../../../test/harness.js";
import { chromeRoot, click, expectAccessible, openDialogOf, press } from "../../../test/ui.js";

const rowsOf = (editor) => [...openDialogOf(editor).querySelectorAll("dl > div")].map((row) => row.textContent);

test("Alt-0 lists the plugins' keys and the editor's own, each once, and changes nothing", async () => {
  const editor = await openEditor("<p>a[b]c</p>", { plugins: ["undo", "bold", "formatBlock", help] });
  await userEvent.keyboard("{Alt>}0{/Alt}");
  const rows = rowsOf(editor);
  for (const row of [/^Bold.*B$/, /^Heading 2.*2$/, /^Go to the toolbar.*F10$/, /^Undo/, /^Redo/])
    expect(rows.filter((each) => row.test(each))).toHaveLength(1);
  expect(rows.join()).not.toContain("Italic");
  await expectAccessible(editor);
  await userEvent.keyboard("{Escape}");
  expect([editor.notation, editor.view.hasFocus(), editor.queryCommandEnabled("undo")]).toEqual([
    "<p>a[b]c</p>",
    true,
    false,
  ]);
});

test("it opens in read-only content and in the source view, and goes with its plugin", async () => {
  const editor = await openEditor("<p>a|</p>", { plugins: [help, viewSource], readOnly: true });
  await click(editor.editNode);
  await userEvent.keyboard("{Alt>}0{/Alt}");
  await press(editor, "Close", "HTML source");
  await userEvent.keyboard("{Alt>}0{/Alt}");
  await press(editor, "Close");
  expect(chromeRoot(editor).activeElement.localName).toBe("textarea");
  await press(editor, "Keyboard shortcuts");
  editor.removePlugin("help");
  expect(openDialogOf(editor)).toBe(null);
});
