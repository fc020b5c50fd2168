// Runs before each file of browser tests. All files share one page.
import { afterEach } from "vitest";
import { userEvent } from "vitest/browser";
import { keyboard, releaseKeys } from "./keyboard.js";

// Vitest's own first looks up the tests' frame by name, which costs a round trip and at times fails in Firefox.
userEvent.keyboard = keyboard;
// Playwright's locators find nothing visible in that frame in Firefox. The import is late because it brings axe.
userEvent.click = async (element) => (await import("./ui.js")).click(element);
afterEach(releaseKeys);
