import { type ButtonSpec, describeShortcut, type RichText, type ToolbarEntry } from "inkframe/core";
import { h, setAttribute } from "./dom.js";
import { renderIcon } from "./icon.js";
import { addTooltips } from "./tooltip.js";

/** The editor's buttons: one tab stop, with the arrow keys inside it. */
export class Toolbar {
  readonly domNode = h("div", {
    class: "toolbar",
    role: "toolbar",
    "aria-label": "Formatting",
    part: "toolbar",
    hidden: true,
  });
  private buttons = new Map<ButtonSpec, HTMLButtonElement>();
  /** The button that was last focused, which is the tab stop for as long as it is there. */
  private current: HTMLElement | undefined;

  constructor(private readonly editor: RichText) {
    // A click must not take the focus, and with it the visible selection, from the content.
    this.domNode.addEventListener("mousedown", (event) => event.preventDefault());
    this.domNode.addEventListener("keydown", (event) => this.navigate(event));
    this.domNode.addEventListener("focusin", ({ target }) => {
      this.current = target as HTMLElement;
      this.placeTabStop();
    });
    addTooltips(this.domNode);
  }

  /** Separators make groups, which wrap as wholes. */
  render(entries: readonly ToolbarEntry[]): void {
    const previous = this.buttons;
    const groups: HTMLElement[][] = [[]];
    this.buttons = new Map();
    for (const entry of entries) {
      if (entry === "|") {
        groups.push([]);
        continue;
      }
      const button = previous.get(entry) ?? this.createButton(entry);
      this.buttons.set(entry, button);
      groups.at(-1)?.push(button);
    }
    this.domNode.replaceChildren(
      ...groups.filter((group) => group.length).map((group) => h("div", { class: "group" }, ...group)),
    );
    this.domNode.hidden = !this.buttons.size;
    this.placeTabStop();
  }

  /** Shows each command's state. A disabled button stays focusable, so that it can be found and read. */
  update(): void {
    const { editor } = this;
    for (const [{ command, argument }, button] of this.buttons) {
      setAttribute(button, "aria-disabled", editor.queryCommandEnabled(command) ? null : "true");
      const toggles = argument === undefined && editor.queryCommandToggles(command);
      setAttribute(button, "aria-pressed", toggles ? String(editor.queryCommandState(command)) : null);
    }
    this.placeTabStop();
  }

  focus(): void {
    this.domNode.querySelector<HTMLElement>('[tabindex="0"]')?.focus();
  }

  private createButton({
    command,
    argument,
    label,
    icon,
    shortcut,
    shortcutHint = shortcut,
  }: ButtonSpec): HTMLButtonElement {
    const keys = shortcutHint ? describeShortcut(shortcutHint) : undefined;
    const attributes = {
      type: "button",
      class: "tool",
      part: "button",
      "aria-label": label,
      "aria-keyshortcuts": keys?.aria,
      "data-command": command,
      "data-tooltip": label,
      "data-shortcut": keys?.text,
    };
    const button = h("button", attributes, icon ? renderIcon(icon) : h("span", {}, label));
    button.addEventListener("click", () => {
      if (!button.hasAttribute("aria-disabled")) this.editor.execCommand(command, argument);
    });
    return button;
  }

  private placeTabStop(): void {
    const buttons = [...this.buttons.values()];
    const stop = buttons.find((button) => button === this.current) ?? buttons[0];
    for (const button of buttons)
      setAttribute(button, "tabindex", button === stop && !this.editor.disabled ? "0" : "-1");
  }

  private navigate(event: KeyboardEvent): void {
    const buttons: HTMLElement[] = [...this.buttons.values()];
    const at = buttons.indexOf(event.target as HTMLElement);
    const forward = this.domNode.matches(":dir(rtl)") ? -1 : 1;
    const targets: Record<string, number> = { ArrowRight: at + forward, ArrowLeft: at - forward, Home: 0, End: -1 };
    const target = targets[event.key];
    if (event.key === "Escape") this.editor.focus();
    else if (target !== undefined) buttons.at(target % buttons.length)?.focus();
    else return;
    event.preventDefault();
    event.stopPropagation();
  }
}
