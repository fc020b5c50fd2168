// Shared by the browser tests: the chrome as a user drives it, with the real mouse and keys.
import axe from "axe-core";
import { expect } from "vitest";
import { commands, userEvent } from "vitest/browser";

export const chromeRoot = (editor) => editor.domNode.shadowRoot;
export const openDialogOf = (editor) => chromeRoot(editor).querySelector("dialog[open]");
export const noticeOf = (editor) => chromeRoot(editor).querySelector(".notice")?.textContent ?? "";

/** A point of an element, as fractions of its box, in the coordinates of the browser's window. */
export function pointOn(element, across = 0.5, down = 0.5) {
  element.scrollIntoView({ block: "nearest", inline: "nearest" });
  const box = element.getBoundingClientRect();
  let [x, y] = [box.left + box.width * across, box.top + box.height * down];
  for (let frame = element.ownerDocument.defaultView.frameElement; frame; ) {
    const outer = frame.getBoundingClientRect();
    const scale = outer.width / frame.offsetWidth;
    [x, y] = [outer.left + (x + frame.clientLeft) * scale, outer.top + (y + frame.clientTop) * scale];
    frame = frame.ownerDocument.defaultView.frameElement;
  }
  return { x, y };
}

const asPoint = (target) => (target.nodeType ? pointOn(target) : target);

/** Clicks an element, of the page, the chrome or the frame, or a point. `options` are Playwright's. */
export function click(target, options = {}) {
  const { x, y } = asPoint(target);
  return commands.click(x, y, options);
}

export async function drag(from, to) {
  const [start, end] = [asPoint(from), asPoint(to)];
  await commands.mouse("move", start.x, start.y);
  await commands.mouse("down");
  await commands.mouse("move", end.x, end.y, { steps: 4 });
  await commands.mouse("up");
}

const nameOf = (control) => control.ariaLabel ?? control.labels?.[0]?.textContent ?? control.textContent;

/** The visible button, menu item or field of the chrome with this name. One in the topmost pop-up wins. */
export function control(editor, name) {
  const all = [...chromeRoot(editor).querySelectorAll("button,[role^=menuitem],input,select,textarea")];
  const found = all.findLast((each) => nameOf(each).trim() === name && each.checkVisibility());
  if (!found) throw new Error(`The chrome has no control named "${name}", only: ${all.map(nameOf).join(", ")}`);
  return found;
}

/** Clicks each named control in turn. */
export async function press(editor, ...names) {
  for (const name of names) await click(control(editor, name));
}

/** Types over the text of named fields, ticks boxes, and picks options by their value. */
export async function fill(editor, values) {
  for (const [name, value] of Object.entries(values)) {
    const field = control(editor, name);
    if (typeof value === "boolean") {
      if (field.checked !== value) await click(field);
    } else if (field.localName === "select") {
      field.value = value;
      field.dispatchEvent(new Event("input", { bubbles: true }));
    } else {
      field.focus();
      field.select();
      await userEvent.keyboard(value ? value.replace(/[{[]/g, "$&$&") : "{Backspace}");
    }
  }
}

/** Runs axe on the chrome as it is now, with whatever is open. */
export async function expectAccessible(editor) {
  const { violations } = await axe.run(editor.domNode, { iframes: false });
  expect(violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))).toEqual([]);
}
