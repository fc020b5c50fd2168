import { afterAll, expect, onTestFinished } from "vitest";
import { launchBrowser } from "../scripts/browser.mjs";

const browser = await launchBrowser({ ignoreDefaultArgs: ["--disable-back-forward-cache"] });
afterAll(() => browser.close());

/** Asks until the page has an answer, which Playwright's own waiting cannot do under a strict policy. */
export const poll = (page, ask, argument) => expect.poll(() => page.evaluate(ask, argument).catch(() => undefined));

export const loaded = (page) => poll(page, () => window.editors.every((editor) => editor.isLoaded)).toBe(true);

/** Opens a page, and fails the test if it throws or logs an error. */
export async function visit(url, options = {}) {
  const context = await browser.newContext(options);
  const page = await context.newPage();
  const problems = [];
  page.on("pageerror", (error) => problems.push(error.message));
  page.on("console", (message) => message.type() === "error" && problems.push(message.text()));
  onTestFinished(async () => {
    await context.close();
    expect(problems).toEqual([]);
  });
  await page.goto(url);
  return Object.assign(page, { problems });
}

/** Clicks at the end of an editor's content, and types. */
export async function typeInto(page, text, index = 0) {
  const box = await page.locator(".inkframe > iframe").nth(index).boundingBox();
  await page.mouse.click(box.x + box.width - 30, box.y + box.height - 10);
  await page.keyboard.type(text);
}
