// Playwright cannot drive a system's WebKit, so this speaks plain WebDriver to it.
import { spawn } from "node:child_process";
import { once } from "node:events";
import net from "node:net";
import { vi } from "vitest";
import { findBrowser } from "../../scripts/browser.mjs";

export const KEYS = { control: "\uE009", enter: "\uE007", tab: "\uE004" };

async function freePort() {
  const server = net.createServer();
  await once(server.listen(0, "127.0.0.1"), "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

export async function startWebKit() {
  const port = await freePort();
  const driver = spawn(
    "xvfb-run",
    ["--auto-servernum", "--server-args=-screen 0 1280x900x24", findBrowser(), `--port=${port}`],
    {
      detached: true,
      stdio: "ignore",
    },
  );
  const stop = () => process.kill(-driver.pid);

  async function call(method, path, body) {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, { method, body: body && JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${path}: ${value.error}: ${value.message}`);
    return value;
  }

  const { sessionId } = await vi
    .waitFor(() => call("GET", "/status"), { timeout: 30_000, interval: 200 })
    .then(() => call("POST", "/session", { capabilities: {} }))
    .catch((error) => {
      stop();
      throw error;
    });
  const post = (path, body) => call("POST", `/session/${sessionId}${path}`, body);
  const keys = (actions) => post("/actions", { actions: [{ type: "key", id: "keyboard", actions }] });
  const stroke = (value) => [
    { type: "keyDown", value },
    { type: "keyUp", value },
  ];
  const evaluate = (expression) => post("/execute/sync", { script: `return ${expression}`, args: [] });

  return {
    evaluate,
    goto: (url) => post("/url", { url }),
    type: (text) => keys([...text].flatMap(stroke)),
    pressWithControl: (key) =>
      keys([{ type: "keyDown", value: KEYS.control }, ...stroke(key), { type: "keyUp", value: KEYS.control }]),
    /** Clicks the middle of the element that an expression gives. */
    async click(expression) {
      const { x, y, width, height } = await evaluate(`(${expression}).getBoundingClientRect().toJSON()`);
      const move = { type: "pointerMove", x: Math.round(x + width / 2), y: Math.round(y + height / 2) };
      const actions = [move, { type: "pointerDown", button: 0 }, { type: "pointerUp", button: 0 }];
      await post("/actions", { actions: [{ type: "pointer", id: "mouse", actions }] });
    },
    close: () => call("DELETE", `/session/${sessionId}`).finally(stop),
  };
}
