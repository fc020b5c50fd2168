import type { Icon, RichText, Translate } from "inkframe/core";
import { formatDecimal } from "inkframe/locale";
import { createButton, createIconButton, h, setAttribute } from "inkframe/ui";
import { CaseSensitive, ChevronDown, ChevronUp, WholeWord, X } from "lucide";
import { messages } from "./messages.js";
import type { Query } from "./search.js";

type Key = keyof typeof messages.english;

export interface BarActions {
  search(query: Query): void;
  /** Runs one of the search commands. */
  run(command: string, replacement?: string): void;
  close(): void;
}

/** The fields and buttons. It knows nothing of the document. */
export class FindBar {
  readonly domNode: HTMLElement;
  private readonly t: Translate<Key>;
  private readonly text: HTMLInputElement;
  private readonly matchCase: HTMLElement;
  private readonly wholeWord: HTMLElement;
  private readonly status = h("span", { class: "find-count hint", role: "status", dir: "auto" });
  private readonly replaceRow: HTMLElement;
  private readonly needMatches: HTMLElement[];

  constructor(
    private readonly editor: RichText,
    private readonly actions: BarActions,
  ) {
    const t = editor.translator(messages);
    const { run, close } = actions;
    this.t = t;
    this.text = this.createField("find", ({ shiftKey }) => run(shiftKey ? "findPrevious" : "findNext"));
    this.text.addEventListener("input", () => actions.search(this.query));
    this.matchCase = this.createToggle("matchCase", CaseSensitive);
    this.wholeWord = this.createToggle("wholeWord", WholeWord);
    const replacement = this.createField("replaceWith", () => run("replaceMatch", replacement.value));
    const moves = [
      createIconButton(t("previous"), ChevronUp, () => run("findPrevious")),
      createIconButton(t("next"), ChevronDown, () => run("findNext")),
    ];
    const edits = [
      createButton(t("replace"), () => run("replaceMatch", replacement.value)),
      createButton(t("replaceAll"), () => run("replaceAll", replacement.value)),
    ];
    this.needMatches = [...moves, ...edits];
    const row = (...children: HTMLElement[]): HTMLElement => h("div", { class: "row" }, ...children);
    this.replaceRow = row(replacement, ...edits);
    this.domNode = h(
      "div",
      { class: "find-bar", part: "find-bar", role: "group", "aria-label": t("findReplace") },
      row(this.text, row(this.status, ...moves, this.matchCase, this.wholeWord)),
      this.replaceRow,
      createIconButton(t("close"), X, close),
    );
    this.domNode.addEventListener("keydown", (event) => {
      if (event.key !== "Escape" || event.isComposing) return;
      event.preventDefault();
      event.stopPropagation();
      close();
    });
  }

  get query(): Query {
    const isOn = ({ ariaPressed }: HTMLElement): boolean => ariaPressed === "true";
    return { text: this.text.value, matchCase: isOn(this.matchCase), wholeWord: isOn(this.wholeWord) };
  }

  /** Focuses the search field, with `text` in it if that is given. */
  focus(text?: string): void {
    if (text) this.text.value = text;
    this.text.focus({ preventScroll: true });
    this.text.select();
  }

  /** `index` is that of the selected match, or -1. */
  show(index: number, count: number, canReplace: boolean): void {
    const key = index >= 0 ? "position" : count ? "matches" : "noMatches";
    const lang = this.editor.options.language?.lang;
    const values = { index: formatDecimal(index + 1, lang), count: formatDecimal(count, lang) };
    const status = this.text.value && this.t(key, values);
    if (this.status.textContent !== status) this.status.textContent = status;
    this.status.classList.toggle("problem", !count);
    this.replaceRow.hidden = !canReplace;
    // A button that is really disabled would drop the focus when it has replaced the last match.
    for (const button of this.needMatches) setAttribute(button, "aria-disabled", count ? null : "true");
  }

  private createField(key: Key, onEnter: (event: KeyboardEvent) => void): HTMLInputElement {
    const label = this.t(key);
    const field = h("input", {
      type: "text",
      "aria-label": label,
      placeholder: label,
      autocomplete: "off",
      autocapitalize: "off",
      spellcheck: "false",
    });
    field.addEventListener("keydown", (event) => {
      if (event.key !== "Enter" || event.isComposing) return;
      event.preventDefault();
      onEnter(event);
    });
    return field;
  }

  private createToggle(key: Key, icon: Icon): HTMLElement {
    const button = createIconButton(this.t(key), icon, () => {
      button.ariaPressed = String(button.ariaPressed !== "true");
      this.actions.search(this.query);
    });
    button.ariaPressed = "false";
    return button;
  }
}
