// A page for each editor, on loopback. It has `bench.start(html)`, which gives `{ read, load, content }`.
import { once } from "node:events";
import { readFile } from "node:fs/promises";
import http from "node:http";
import path from "node:path";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { chromium } from "playwright";
import { launchOptions } from "../scripts/browser.mjs";

const HEADS = {
  inkframe: '<script src="/dist/inkframe.min.js"></script>',
  tinymce: '<script src="/bench/node_modules/tinymce/tinymce.min.js"></script>',
  ckeditor:
    '<link rel="stylesheet" href="/bench/node_modules/ckeditor5/dist/ckeditor5.css"><style>.ck-content { height: 500px }</style>',
  tiptap: "",
  frame: "",
};
export const EDITORS = Object.keys(HEADS);
const TYPES = { ".js": "text/javascript", ".css": "text/css" };

async function bundleAdapter(name) {
  const contents = `import { start } from "./editors/${name}.js";
    window.bench = {
      start: (html) => start(document.body.appendChild(document.createElement("div")), html),
      painted: () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve))),
    };`;
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: "bench" },
    bundle: true,
    minify: true,
    write: false,
    logLevel: "error",
  });
  return outputFiles[0].text;
}

export async function startPages(names) {
  const files = new Map();
  for (const name of names) {
    files.set(`/${name}.js`, await bundleAdapter(name));
    files.set(
      `/${name}`,
      `<!doctype html><meta charset="utf-8">${HEADS[name]}<script src="/${name}.js"></script><body>`,
    );
  }
  const contentOf = async (file) =>
    files.get(file) ?? (/^\/(dist|bench\/node_modules)\//.test(file) ? readFile(`.${file}`).catch(() => null) : null);
  const server = http.createServer(async (request, response) => {
    const { pathname } = new URL(request.url, "http://localhost");
    const body = await contentOf(pathname);
    response
      .writeHead(body ? 200 : 404, { "content-type": `${TYPES[path.extname(pathname)] ?? "text/html"}; charset=utf-8` })
      .end(body);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const browser = await chromium.launch(launchOptions());

  return {
    /** Runs `work` on a fresh page of an editor. */
    async on(name, work) {
      const page = await browser.newPage({ viewport: { width: 1100, height: 800 } });
      const fetched = new Set();
      page.on("request", (request) => fetched.add(new URL(request.url()).pathname));
      const session = await page.context().newCDPSession(page);
      await session.send("Performance.enable");
      const metric = async (wanted) =>
        (await session.send("Performance.getMetrics")).metrics.find((each) => each.name === wanted).value;
      const probes = {
        /** Main-thread time so far, in milliseconds. */
        busy: async () => (await metric("TaskDuration")) * 1000,
        async heapMB() {
          await session.send("HeapProfiler.collectGarbage");
          return (await metric("JSHeapUsedSize")) / 1e6;
        },
        async gzipKB() {
          const bodies = await Promise.all([...fetched].filter((file) => TYPES[path.extname(file)]).map(contentOf));
          return bodies.reduce((sum, body) => sum + gzipSync(body ?? "", { level: 9 }).length, 0) / 1000;
        },
      };
      try {
        await page.goto(`http://127.0.0.1:${server.address().port}/${name}`);
        return await work(page, probes);
      } finally {
        await page.close();
      }
    },
    async close() {
      await browser.close();
      server.closeAllConnections();
      server.close();
    },
  };
}
