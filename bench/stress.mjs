// Inkframe alone, with the full bundle, at the work that is hardest on a large document.
import { article, list, table } from "./documents.mjs";
import { caretInMiddle, perKey, rounded, untilPainted } from "./measure.mjs";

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

const CASES = [
  typingIn("1 MB", article(1000)),
  typingIn("1 MB with word count", article(1000), ["statusBar"]),
  typingIn("5,000 rows", table(5000)),
  typingIn("5,000 rows, fixed layout", table(5000, ' style="table-layout: fixed; width: 100%"')),
  typingIn("5,000 items", list(5000)),
  async (page) => {
    await open(page, article(1000));
    return {
      "1 MB: select all, ms": await untilPainted(page, () => ink.execCommand("selectAll")),
      "1 MB: bold on all, ms": await expectChange(page, () => ink.execCommand("bold")),
      "1 MB: its undo, ms": await expectChange(page, () => ink.undo()),
    };
  },
  async (page) => {
    await open(page, article(1000), ["findReplace"]);
    const replaceAll = () => ink.execCommand("findReplace", "gull") && ink.execCommand("replaceAll", "tern");
    return { "1 MB: find and replace all, ms": await expectChange(page, replaceAll) };
  },
  async (page) => {
    await open(page, "");
    const paste = (html) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData("text/html", html);
      ink.editNode.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
    };
    return { "paste of 1 MB, ms": await expectChange(page, paste, article(1000)) };
  },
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
