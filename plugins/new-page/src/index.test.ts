import "inkframe/plugins/new-page";
import { test } from "vitest";
import { expectOneStep, openEditor } from "../../../test/harness.js";
import { press } from "../../../test/ui.js";

test.each([
  [undefined, "<p>|</p>"],
  ['<h1 onclick="x()">Title</h1><!-- body -->', "<h1>|Title</h1><!-- body -->"],
])("a new page with the content %s is one step", async (content, after) => {
  const editor = await openEditor("<!-- old --><p>a[b]</p><hr>", { extraPlugins: [{ name: "newpage", content }] });
  await expectOneStep(editor, () => press(editor, "New page"), after);
});
