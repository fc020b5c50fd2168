import { chromium } from "playwright";
import { afterAll, expect, onTestFinished, test } from "vitest";
import { startDemo } from "../demo/server.mjs";
import { launchOptions } from "../scripts/browser.mjs";

const browser = await chromium.launch(launchOptions());
afterAll(() => browser.close());

async function openDemo() {
  const demo = await startDemo(0);
  const page = await browser.newPage();
  const problems = [];
  page.on("pageerror", (error) => problems.push(error.message));
  page.on("console", (message) => message.type() === "error" && problems.push(message.text()));
  onTestFinished(async () => {
    await page.close();
    demo.close();
    expect(problems).toEqual([]);
  });
  await page.goto(demo.url);
  await page.evaluate(() => window.editor.onLoadDeferred);
  const publish = async () => {
    await page.getByRole("button", { name: "Publish" }).click();
    await page.waitForURL("**/article");
  };
  return { page, content: page.frameLocator("iframe"), article: demo.article, stored: demo.article.body, publish };
}

test("an untouched article reaches the server byte for byte", async () => {
  const { article, stored, publish } = await openDemo();
  article.body = "not yet received";
  await publish();
  expect(article.body).toBe(stored);
});

test("typing, formatting and undoing change the article by the edit alone", async () => {
  const { page, content, article, stored, publish } = await openDemo();
  await content.getByText("Write down the weather").click();
  await page.keyboard.press("End");
  await page.keyboard.press("Enter");
  await page.keyboard.type("Put the ");
  await page.getByRole("button", { name: "Bold" }).click();
  await page.keyboard.type("kettle");
  await page.keyboard.press("ControlOrMeta+b");
  await page.keyboard.type(" on");
  await page.getByRole("button", { name: "Align center" }).click();
  await page.keyboard.type(" twice");
  await page.keyboard.press("ControlOrMeta+z");
  await page.getByRole("button", { name: "Undo" }).click();
  await publish();

  expect(article.body).toBe(
    stored.replace("weather</li>", "weather</li>\n  <li>Put the <strong>kettle</strong> on</li>"),
  );
  expect(await page.locator("article strong").textContent()).toBe("kettle");
});
