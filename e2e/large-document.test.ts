import { expect, onTestFinished, test } from "vitest";
import { launchBrowser, launchOptions } from "../scripts/browser.mjs";
import { SCRIPTS, serve } from "./site.js";

test("what a large document skips on screen is there for a screen reader, and in print", async () => {
  // This is how a browser runs once a screen reader has asked for its tree.
  const browser = await launchBrowser({ args: [...launchOptions().args, "--force-renderer-accessibility"] });
  onTestFinished(() => browser.close());
  const half = `<p>${"word ".repeat(60)}</p>`.repeat(200);
  const { url } = await serve({ "/": `<textarea>${half}<h2>Far away</h2>${half}</textarea>${SCRIPTS}` });
  const page = await browser.newPage();
  await page.goto(url);
  const isDrawn = () =>
    page.evaluate(() => editor.editNode.querySelector("h2").checkVisibility({ contentVisibilityAuto: true }));
  await expect.poll(isDrawn).toBe(false);

  const session = await page.context().newCDPSession(page);
  const { frameTree } = await session.send("Page.getFrameTree");
  const { nodes } = await session.send("Accessibility.getFullAXTree", { frameId: frameTree.childFrames[0].frame.id });
  expect(nodes.filter(({ role }) => role?.value === "heading").map(({ name }) => name.value)).toEqual(["Far away"]);

  await page.emulateMedia({ media: "print" });
  await expect.poll(isDrawn).toBe(true);
});
