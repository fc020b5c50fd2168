import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { serve } from "./site.js";
import { poll, visit } from "./visit.js";

/** Bytes after gzip. Lower it when the bundle shrinks; raising it needs a reason. */
const BUDGET = 250_000;

test("the standard bundle keeps to its budget", () => {
  expect(gzipSync(readFileSync("dist/inkframe.min.js"), { level: 9 }).length).toBeLessThanOrEqual(BUDGET);
});

test("a language's script adds it to the standard bundle", async () => {
  const { url } = await serve({
    "/": '<textarea id="a"></textarea><script src="/inkframe.js"></script><script src="/de.js"></script><script>editor = new Inkframe.Editor({ language: Inkframe.languages.de }, "a")</script>',
    "/de.js": readFileSync("dist/lang/de.js", "utf8"),
  });
  await poll(await visit(url), () => ({
    ...editor.toolbar.domNode.querySelector("[data-command=bold]").dataset,
  })).toMatchObject({
    tooltip: "Fett",
    shortcut: expect.stringMatching(/Strg\+B|⌘B/),
  });
});

test("the full bundle defines the custom element", async () => {
  const { url } = await serve({
    "/": '<form><inkframe-editor name="a" value="<p>x</p>"></inkframe-editor></form><script src="/inkframe.full.js"></script>',
  });
  await poll(await visit(url), () => [...new FormData(document.forms[0])]).toEqual([["a", "<p>x</p>"]]);
});
