import { InkframeError, type RichText } from "inkframe/core";
import { fingerprint } from "inkframe/form";
import { messages } from "./messages.js";
import type { FoundDraft, Shelf } from "./shelf.js";

/** Keeps an open editor's draft on a shelf, and offers the ones that it finds there. */
export class Keeper {
  private found: FoundDraft[] = [];
  private question: AbortController | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private sent = false;
  private failing = false;
  private stopped = false;

  constructor(
    private readonly editor: RichText,
    private readonly shelf: Shelf,
    private readonly delay: number,
  ) {
    const report = (cause: unknown): void => this.report("A draft could not be read.", cause);
    shelf
      .find(report)
      .then((found) => {
        this.found = found;
        this.review();
      })
      .catch(report);
    if (editor.isDirty) this.edited();
  }

  get canRestore(): boolean {
    return this.found.length > 0;
  }

  /** Steady typing does not put the write off. */
  edited(): void {
    this.sent = false;
    this.timer ??= setTimeout(() => this.write(), this.delay);
  }

  submitted(): void {
    this.sent = true;
    void this.write();
  }

  /** The content now counts as stored. */
  cleaned(): void {
    void this.write();
    this.review();
  }

  flush(): void {
    if (this.timer !== undefined) void this.write();
  }

  stop(): void {
    this.flush();
    this.stopped = true;
    this.question?.abort();
  }

  /** Brings back the newest draft, as an edit. It leaves the shelf once this editor's own draft is there. */
  restore(): void {
    const [draft] = this.found;
    if (!draft) return;
    this.editor.replaceValue(draft.value);
    this.found.shift();
    this.question?.abort();
    void this.write().then(() => this.failing || this.discard([draft]));
    this.editor.refresh();
  }

  private async write(): Promise<void> {
    const { editor, sent } = this;
    clearTimeout(this.timer);
    this.timer = undefined;
    try {
      await this.shelf.keep(
        editor.isDirty
          ? { value: editor.getValue(), base: fingerprint(editor.savedValue), sent, time: Date.now() }
          : null,
      );
      this.failing = false;
    } catch (cause) {
      if (this.failing || !editor.isDirty) return;
      this.failing = true;
      this.report("The draft could not be stored.", cause);
      editor.notify(editor.translator(messages)("notStored"));
    }
  }

  /** Drops the drafts that the server evidently has, and offers the newest of the rest. */
  private review(): void {
    const { editor } = this;
    this.question?.abort();
    if (this.stopped || !this.found.length) return;
    const [value, saved] = [editor.getValue(), editor.savedValue];
    // Empty content is no sign of a save: the page may be about to fetch it.
    const isSaved = (draft: FoundDraft): boolean =>
      draft.value === saved || (draft.sent && saved !== "" && draft.base !== fingerprint(saved));
    this.discard(this.found.filter(isSaved));
    this.found = this.found.filter((draft) => !isSaved(draft) && draft.value !== value);
    editor.refresh();
    const [newest] = this.found;
    if (newest && !newest.sent && editor.queryCommandEnabled("restoreDraft")) this.offer(newest);
  }

  private offer({ time }: FoundDraft): void {
    const { editor } = this;
    const t = editor.translator(messages);
    const discardAll = (): void => {
      this.discard(this.found.splice(0));
      editor.refresh();
    };
    this.question = new AbortController();
    const when = new Date(time).toLocaleString(editor.options.language?.lang, {
      dateStyle: "medium",
      timeStyle: "short",
    });
    editor.notify(t("found", { time: when }), {
      signal: this.question.signal,
      actions: [
        { label: t("restore"), run: () => editor.execCommand("restoreDraft") },
        { label: t("discard"), run: discardAll },
      ],
    });
  }

  private discard(drafts: readonly FoundDraft[]): void {
    for (const draft of drafts) draft.discard().catch((cause) => this.report("A draft could not be removed.", cause));
  }

  private report(problem: string, cause: unknown): void {
    const remedy = "Check the store, its free space and the password. Editing goes on.";
    this.editor.reportError(new InkframeError("storage-failed", { culprit: "drafts", problem, remedy, cause }));
  }
}
