// The editor under libraries that swap the page's HTML.
import { describe, expect, test } from "vitest";
import { browserName } from "../../scripts/browser.mjs";
import { serve } from "../site.js";
import { poll, typeInto, visit } from "../visit.js";

const HTMX = '<script src="/node_modules/htmx.org/dist/htmx.js"></script>';
const TURBO = `<script src="/node_modules/@hotwired/turbo/dist/turbo.es2017-umd.js"></script>
  <meta name="turbo-refresh-method" content="morph">`;
const html = (library, body) => `<head>${library}<script src="/inkframe.js"></script></head><body>${body}</body>`;
const form = (attributes, text = "x") =>
  `<form ${attributes}><textarea id="a" name="a" data-inkframe><p>${text}</p></textarea><button id="send">Send</button></form>`;
const shows = (page, text) =>
  poll(page, () =>
    [...document.querySelectorAll(".inkframe > iframe")].map((frame) => frame.contentDocument.body.textContent),
  ).toEqual([text]);

async function openAndType(routes) {
  const site = await serve(routes);
  const page = await visit(site.url);
  page.setDefaultTimeout(10_000);
  await shows(page, "x");
  await typeInto(page, "y");
  await shows(page, "xy");
  return { page, posts: site.posts };
}

test("htmx posts the current content, and the form that it swaps in gets an editor", async () => {
  const attributes = 'hx-post="/save" hx-swap="outerHTML"';
  const { page, posts } = await openAndType({ "/": html(HTMX, form(attributes)), "/save": form(attributes, "saved") });
  await page.evaluate(() => void Object.assign(window, { first: Inkframe.Editor.of("a") }));
  await page.click("#send");
  await shows(page, "saved");
  expect(posts).toEqual([{ a: "<p>xy</p>" }]);
  await poll(page, () => first.isClosed).toBe(true);
});

test("htmx's history gives one live editor with the draft", async () => {
  const link = '<a id="away" hx-get="/away" hx-target="body" hx-push-url="true">Away</a>';
  const { page } = await openAndType({ "/": html(HTMX, link + form("")) });
  await page.evaluate(() => void Object.assign(window, { first: Inkframe.Editor.of("a") }));
  await page.click("#away");
  await page.getByText("Another page").waitFor();
  await poll(page, () => first.isClosed).toBe(true);
  await page.evaluate(() => history.back());
  // htmx asks the server for the page again, and only the Navigation API says which entry a draft belongs to.
  await shows(page, (await page.evaluate(() => "navigation" in window)) ? "xy" : "x");
});

test("Turbo's Back gives one live editor with the draft, which it then submits", async () => {
  const { page, posts } = await openAndType({
    "/": html(
      TURBO,
      `<a id="away" href="/away">Away</a><turbo-frame id="f">${form('method="post" action="/save"')}</turbo-frame>`,
    ),
    "/away": html(TURBO, "Another page"),
    "/save": `<turbo-frame id="f">${form("", "saved")}</turbo-frame>`,
  });
  await page.click("#away");
  await page.getByText("Another page").waitFor();
  await page.evaluate(() => history.back());
  await shows(page, "xy");
  await page.click("#send");
  await shows(page, "saved");
  expect(posts).toEqual([{ a: "<p>xy</p>" }]);
});

test("Turbo's morphing refresh leaves a permanent form's editor and draft alone", async () => {
  let version = 0;
  const { page } = await openAndType({
    "/": () => html(TURBO, `<h1>Version ${++version}</h1>${form('id="form" data-turbo-permanent')}`),
  });
  await page.evaluate(() => Turbo.visit(location.href, { action: "replace" }));
  await page.getByText("Version 2").waitFor();
  await shows(page, "xy");
});

// Only Chromium can be asked to collect garbage.
describe.runIf(browserName === "chromium")("a removed form is freed", () => {
  async function expectFormFreed(page) {
    await page.evaluate(() => {
      window.removed = new WeakRef(document.querySelector("form"));
      removed.deref().remove();
    });
    const isFreed = () => page.requestGC().then(() => page.evaluate(() => !removed.deref()));
    await expect.poll(isFreed).toBe(true);
  }

  test("if it held <inkframe-editor>", async () => {
    const fields = '<form><inkframe-editor name="a" value="x"></inkframe-editor></form>';
    const page = await visit((await serve({ "/": `${fields}<script src="/inkframe.full.js"></script>` })).url);
    await shows(page, "x");
    await expectFormFreed(page);
  });

  test("if it held the standard script's first editor, which has been destroyed", async () => {
    const start = '<script src="/inkframe.js"></script><script>editor = new Inkframe.Editor({}, "a")</script>';
    const page = await visit((await serve({ "/": `<form><textarea id="a">x</textarea></form>${start}` })).url);
    await shows(page, "x");
    await page.evaluate(() => {
      editor.destroy();
      delete window.editor;
    });
    await expectFormFreed(page);
  });
});
