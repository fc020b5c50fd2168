// What the browser tests ask Playwright to do for them, because a page cannot do it to itself.
export const commands = {
  /** Calls a method of Playwright's mouse. */
  mouse: ({ page }, method, ...args) => page.mouse[method](...args),
};
