import { h, setAttribute } from "inkframe/ui";
import type { SourceField, SourceFieldHost, SourceSelection } from "./field.js";

/** Soft hyphens and no-break spaces, as characters and as entities. */
const UNSEEN = /([\xa0\xad\u202f]|&(?:nbsp|shy|#(?:160|173|8239|x0*(?:a[0d]|202f)));)/i;

/** More characters than a field shows at once. */
const SCREENFUL = 50_000;

const drawLine = (line: string): HTMLElement =>
  h("div", {}, ...line.split(UNSEEN).map((part, index) => (index % 2 ? h("mark", {}, part) : part)));

/** A textarea. It cannot mark its own text, so a transparent copy of the text lies over it and has the marks. */
export class PlainField implements SourceField {
  private readonly textarea = h("textarea", { part: "source", spellcheck: "false", autocapitalize: "off" });
  /** It is the same part, so that it has the font that a site gives to the textarea. */
  private readonly copy = h("div", { part: "source", inert: true });
  readonly domNode = h("div", { class: "source", dir: "ltr" }, this.textarea, this.copy);
  /** The lines that the copy shows. It has none while there is nothing to mark. */
  private lines: string[] = [];

  constructor({ label, onInput, onBlur }: SourceFieldHost) {
    const { textarea } = this;
    textarea.ariaLabel = label;
    textarea.addEventListener("input", () => {
      this.drawMarks();
      onInput();
    });
    textarea.addEventListener("blur", onBlur);
    textarea.addEventListener("scroll", () => this.followScroll());
  }

  get value(): string {
    return this.textarea.value;
  }

  set value(text: string) {
    this.textarea.value = text;
    this.textarea.setSelectionRange(0, 0);
    this.drawMarks();
  }

  get selection(): SourceSelection {
    return { from: this.textarea.selectionStart, to: this.textarea.selectionEnd };
  }

  /** A textarea does not tell where its caret is drawn, so the copy is scrolled first. It needs no text further down. */
  select({ from, to }: SourceSelection): void {
    const { textarea, copy, value } = this;
    const caret = h("span");
    const marks = [...copy.children];
    textarea.setSelectionRange(from, to);
    copy.replaceChildren(h("div", {}, value.slice(0, from), caret, value.slice(from, from + SCREENFUL)));
    copy.scrollTop = caret.offsetTop - copy.clientHeight / 2;
    caret.scrollIntoView({ block: "nearest", behavior: "instant" });
    textarea.scrollTop = copy.scrollTop;
    copy.replaceChildren(...marks);
    this.followScroll();
  }

  setState({ readOnly, disabled, invalid }: Parameters<SourceField["setState"]>[0]): void {
    Object.assign(this.textarea, { readOnly, disabled });
    setAttribute(this.textarea, "aria-invalid", invalid ? "true" : null);
  }

  focus(): void {
    this.textarea.focus({ preventScroll: true });
  }

  destroy(): void {
    this.domNode.remove();
  }

  private followScroll(): void {
    this.copy.scrollTop = this.textarea.scrollTop;
  }

  /** Redraws only the lines that have changed. */
  private drawMarks(): void {
    const { copy, value, lines: old } = this;
    const lines = UNSEEN.test(value) ? value.split("\n") : [];
    const shorter = Math.min(old.length, lines.length);
    let [first, last] = [0, 0];
    while (first < shorter && old[first] === lines[first]) first++;
    while (first + last < shorter && old.at(-1 - last) === lines.at(-1 - last)) last++;
    for (const line of [...copy.children].slice(first, old.length - last)) line.remove();
    const next = copy.children[first] ?? null;
    for (const line of lines.slice(first, lines.length - last)) copy.insertBefore(drawLine(line), next);
    this.lines = lines;
    this.followScroll();
  }
}
