import { InkframeError, type RichText } from "inkframe/core";
import { createButton, createIconButton, h, ProgressBar } from "inkframe/ui";
import { X } from "lucide";
import { refusalOf } from "./files.js";
import { messages } from "./messages.js";
import { store } from "./store.js";

export interface UploadOwner {
  /** The upload has finished, failed or started again. */
  changed(): void;
  /** The author has cancelled or dismissed it. */
  discard(): void;
}

/** One file on its way to a URL, and the row that shows it. It holds the form from its start until `destroy`. */
export class Upload {
  readonly domNode = h("div", { class: "upload" });
  /** Set once the file is stored. */
  url = "";
  private attempt: AbortController | undefined;
  private bar: ProgressBar | undefined;
  private release: (() => void) | undefined;

  constructor(
    private readonly editor: RichText,
    private readonly file: File,
    private readonly owner: UploadOwner,
  ) {}

  /** With `known`, the file has been stored before and is not sent again. */
  async start(known?: string): Promise<void> {
    const { editor, file } = this;
    const { name } = file;
    const t = editor.translator(messages);
    const refusal = refusalOf(editor, file);
    if (refusal) return this.show(refusal, true);
    this.attempt = new AbortController();
    const { signal } = this.attempt;
    const label = t("uploading", { name });
    const bar = new ProgressBar({ label });
    this.show(label, false, bar.domNode);
    this.bar = bar;
    try {
      const url = known ?? (await store(editor, file, { signal, onProgress: (fraction) => bar.update(fraction) }));
      if (signal.aborted) return;
      this.url = url;
      if (editor.isSuspended) this.show(t("uploaded", { name }), false);
      else this.owner.changed();
    } catch (error) {
      if (signal.aborted) return;
      // An `InkframeError` speaks to the developer, and any other error to the author.
      const isOurs = error instanceof InkframeError;
      const reason = isOurs ? "" : ((error as Error | undefined)?.message ?? "");
      const retry = createButton(t("retry"), () => void this.start(), "quiet");
      this.show(t(reason ? "failedBecause" : "failed", { name, reason }), true, retry);
      if (isOurs) editor.reportError(error);
    }
  }

  destroy(): void {
    if (!this.url) this.attempt?.abort();
    this.bar?.destroy();
    this.domNode.remove();
    this.release?.();
  }

  private show(text: string, failed: boolean, control?: HTMLElement): void {
    const { editor, domNode, release } = this;
    const t = editor.translator(messages);
    const hadFocus = domNode.matches(":focus-within");
    const close = createIconButton(t(failed ? "dismiss" : "cancel"), X, () => this.owner.discard());
    this.bar?.destroy();
    domNode.replaceChildren(h("span", failed ? { class: "problem", role: "alert" } : {}, text), control ?? "", close);
    if (hadFocus) close.focus();
    this.release = editor.holdSubmit(this.url ? text : t(failed ? "holdFailed" : "holdPending"));
    release?.();
    this.owner.changed();
  }
}
