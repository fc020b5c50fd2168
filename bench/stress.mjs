// Inkframe alone, with the full bundle, at the work that is hardest on a large document.
import { readFileSync } from "node:fs";
import { article, list, table, times } from "./documents.mjs";
import { caretInMiddle, perKey, rounded, untilPainted } from "./measure.mjs";

/** These need a server, or rewrite the whole value each time that it is read. */
const LEFT_OUT = /^(save|autosave|cancel|localImage|uploadImage|wordpress|prettyPrint|normalizeStyle)$/;
const ALL_PLUGINS = JSON.parse(readFileSync("public-api.json", "utf8")).plugins.filter((name) => !LEFT_OUT.test(name));

async function open(page, value, extraPlugins = []) {
  await page.addScriptTag({ url: "/dist/inkframe.full.min.js" });
  await page.evaluate(async (extras) => {
    const place = document.body.appendChild(document.createElement("div"));
    window.ink = new Inkframe.Editor(
      { height: "500px", plugins: Inkframe.standardPlugins, extraPlugins: extras },
      place,
    );
    await ink.onLoadDeferred;
    window.editor = { read: () => ink.value, content: ink.editNode };
  }, extraPlugins);
  return untilPainted(page, (html) => ink.setValue(html), value);
}

async function expectChange(page, work, input) {
  const before = await page.evaluate(() => ink.value);
  const time = await untilPainted(page, work, input);
  if (before === (await page.evaluate(() => ink.value))) throw new Error(`This changed nothing: ${work}`);
  return time;
}

const typingIn = (name, html, plugins) => async (page, probes) => {
  const load = await open(page, html, plugins);
  await caretInMiddle(page);
  return {
    [`${name}: load, ms`]: load,
    [`${name}: key, ms`]: await perKey(page, probes),
    [`${name}: Enter, ms`]: await perKey(page, probes, { key: "Enter", count: 5 }),
  };
};

const pasting = (name, type, data) => async (page) => {
  await open(page, "");
  const paste = ([flavour, text]) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData(flavour, text);
    ink.editNode.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
  };
  return { [`${name}, ms`]: await expectChange(page, paste, [type, data]) };
};

const addresses = (count) => times(count, (index) => `https://example.com/${index} `);

const CASES = [
  typingIn("1 MB", article(1000)),
  typingIn("100 KB, all plugins", article(100), ALL_PLUGINS),
  typingIn("1 MB, all plugins", article(1000), ALL_PLUGINS),
  typingIn("500 rows", table(500)),
  typingIn("5,000 rows", table(5000)),
  typingIn("5,000 items", list(5000)),
  async (page) => {
    await open(page, article(1000));
    return {
      "1 MB: select all, ms": await untilPainted(page, () => ink.execCommand("selectAll")),
      "1 MB: bold on all, ms": await expectChange(page, () => ink.execCommand("bold")),
      "1 MB: undo of bold, ms": await expectChange(page, () => ink.undo()),
      "1 MB: delete all, ms": await expectChange(page, () => ink.execCommand("delete")),
      "1 MB: undo of delete, ms": await expectChange(page, () => ink.undo()),
    };
  },
  async (page) => {
    await open(page, article(1000), ["findReplace"]);
    return {
      "1 MB: find, ms": await untilPainted(page, () => ink.execCommand("findReplace", "gull")),
      "1 MB: replace all, ms": await expectChange(page, () => ink.execCommand("replaceAll", "tern")),
    };
  },
  async (page) => {
    await open(page, article(1000));
    await caretInMiddle(page);
    return { "1 MB: source view, ms": await untilPainted(page, () => ink.execCommand("viewSource")) };
  },
  pasting("paste of 1 MB", "text/html", article(1000)),
  pasting("paste of 1,000 addresses", "text/plain", addresses(1000)),
  pasting("paste of 4,000 addresses", "text/plain", addresses(4000)),
  async (page, { heapMB }) => {
    const cycle = (count) =>
      page.evaluate(
        async ([value, rounds]) => {
          const textarea = document.body.appendChild(document.createElement("textarea"));
          for (let round = 0; round < rounds; round++) {
            const editor = new Inkframe.Editor({ value, plugins: Inkframe.standardPlugins }, textarea);
            await editor.onLoadDeferred;
            editor.destroy();
            await bench.painted();
          }
        },
        [article(20), count],
      );
    await cycle(20);
    const before = await heapMB();
    await cycle(100);
    return { "heap growth over 100 creates and destroys, MB": (await heapMB()) - before };
  },
];

export async function measureStress(pages) {
  const results = {};
  for (const work of CASES) Object.assign(results, await pages.on("inkframe", work));
  return rounded(results);
}
