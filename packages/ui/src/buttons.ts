import type { Icon } from "inkframe/core";
import { h } from "./dom.js";
import { renderIcon } from "./icon.js";

/** A button with a text label. */
export function createButton(
  label: string,
  onClick: () => void,
  kind: "plain" | "primary" | "quiet" = "plain",
): HTMLButtonElement {
  const button = h("button", { type: "button", class: `button ${kind}` }, label);
  button.addEventListener("click", () => onClick());
  return button;
}

/** A button like the toolbar's, with its label as a tooltip. */
export function createIconButton(label: string, icon: Icon, onClick: () => void): HTMLButtonElement {
  const button = h("button", { type: "button", class: "tool", "aria-label": label, title: label }, renderIcon(icon));
  button.addEventListener("click", () => onClick());
  return button;
}
