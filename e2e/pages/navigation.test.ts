import { expect, test } from "vitest";
import { SCRIPTS, serve } from "../site.js";
import { loaded, poll, typeInto, visit } from "../visit.js";

const UNCACHED = { "cache-control": "no-store" };
// A page that listens for `unload` stays out of the back/forward cache.
const NO_PAGE_CACHE = '<script>addEventListener("unload", () => {})</script>';
const form = (fields) => `<form method="post" action="/saved">${fields}<button>Save</button></form>${SCRIPTS}`;
const values = (page) => poll(page, () => window.editors.map((editor) => editor.value));

async function open(fields, headers = UNCACHED, extra = NO_PAGE_CACHE) {
  const site = await serve({ "/": () => form(typeof fields === "function" ? fields() : fields) + extra }, headers);
  const page = await visit(site.url);
  await loaded(page);
  return { page, site };
}

async function goBack(page) {
  await poll(page, () => document.body.textContent).toBe("Another page");
  await page.evaluate(() => void setTimeout(() => history.back()));
  await loaded(page);
}

async function leaveAndReturn(page) {
  await page.evaluate(() => void setTimeout(() => location.assign("/other")));
  await goBack(page);
}

test("a scripted submit sends the content as it is, with the caret still in it", async () => {
  const { page, site } = await open('<textarea name="a"><p>x</p></textarea>');
  await typeInto(page, "y");
  await page.evaluate(() => document.forms[0].submit());
  await expect.poll(() => site.posts).toEqual([{ a: "<p>xy</p>" }]);
  // Closing a page in the middle of a navigation can hang.
  await poll(page, () => document.body.textContent).toBe("Another page");
});

test("after Back, each editor has its own draft, as an edit that can be undone", async () => {
  const { page } = await open(
    '<textarea name="a[]"><p>1</p></textarea><textarea name="a[]"><p>1</p></textarea><textarea></textarea>',
  );
  await typeInto(page, "x", 1);
  await typeInto(page, "y", 2);
  await leaveAndReturn(page);
  await values(page).toEqual(["<p>1</p>", "<p>1x</p>", "<p>y</p>"]);
  expect(await page.evaluate(() => [editors[1].isDirty, editors[1].undo(), editors[1].value])).toEqual([
    true,
    true,
    "<p>1</p>",
  ]);
});

test("after Back to a cacheable page, editing goes on", async () => {
  const { page } = await open('<textarea name="a"><p>1</p></textarea>', {}, "");
  await typeInto(page, "x");
  await leaveAndReturn(page);
  await values(page).toEqual(["<p>1x</p>"]);
  await page.evaluate(() => editor.placeCursorAtEnd());
  await page.keyboard.type("y");
  await values(page).toEqual(["<p>1xy</p>"]);
});

test("the draft outlives two reloads, but a fresh visit starts clean", async () => {
  const { page, site } = await open('<textarea name="a"><p>1</p></textarea>');
  await typeInto(page, "x");
  for (const _time of [1, 2]) {
    await page.reload();
    await values(page).toEqual(["<p>1x</p>"]);
  }
  await page.goto(`${site.url}/other`);
  await page.goto(site.url);
  await values(page).toEqual(["<p>1</p>"]);
});

test.each([
  ["newer content", '<input type="hidden" name="id" value="1"><textarea name="a"><p>new</p></textarea>', "<p>new</p>"],
  ["another record", '<input type="hidden" name="id" value="2"><textarea name="a"><p>1</p></textarea>', "<p>1</p>"],
])("over %s, the draft is only offered", async (_case, later, shown) => {
  let fields = '<input type="hidden" name="id" value="1"><textarea name="a"><p>1</p></textarea>';
  const { page } = await open(() => fields);
  await typeInto(page, "x");
  await page.evaluate(() => editor.blur());
  fields = later;
  await page.reload();
  await loaded(page);
  await values(page).toEqual([shown]);
  await page.getByRole("button", { name: "Restore my edits" }).click();
  await values(page).toEqual(["<p>1x</p>"]);
});

test("Back after a failed save has the draft, and after a good one the server's content", async () => {
  let stored = "<p>1</p>";
  const { page } = await open(() => `<textarea name="a">${stored}</textarea>`);
  await typeInto(page, "x");
  await page.getByRole("button", { name: "Save" }).click();
  await goBack(page);
  await values(page).toEqual(["<p>1x</p>"]);
  await page.getByRole("button", { name: "Save" }).click();
  stored = "<p>1x, tidied</p>";
  await goBack(page);
  await values(page).toEqual([stored]);
  expect(await page.getByRole("button", { name: "Restore my edits" }).count()).toBe(0);
});

test("content that the page fetches later gets its draft", async () => {
  const { page } = await open('<textarea name="a"></textarea>');
  const fetchContent = () => page.evaluate(() => editor.setValue("<p>1</p>"));
  await fetchContent();
  await typeInto(page, "x");
  await page.reload();
  await loaded(page);
  await fetchContent();
  await values(page).toEqual(["<p>1x</p>"]);
  expect(await page.getByRole("button", { name: "Restore my edits" }).count()).toBe(0);
});

test("with keepDraft off, nothing is stored", async () => {
  const { page } = await open('<textarea name="a"></textarea><script>options = { keepDraft: false }</script>');
  await typeInto(page, "x");
  await page.reload();
  expect(await page.evaluate(() => sessionStorage.length)).toBe(0);
});
