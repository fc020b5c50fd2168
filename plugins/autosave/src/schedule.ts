import type { RichText } from "inkframe/core";
import { type Destination, hasUnsavedChanges, isSaving, type Outcome, saveTo } from "inkframe/plugins/save";
import { messages } from "./messages.js";

/** Milliseconds until a save that could not happen is tried again. Each failure doubles it, up to the interval. */
const RETRY = 15_000;

/** Saves an editor's changes at intervals. */
export class Schedule {
  /** 0 while it is off. */
  minutes = 0;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private failures = 0;

  constructor(
    private readonly editor: RichText,
    private readonly destination: Destination,
  ) {}

  set(minutes: number): void {
    if (minutes === this.minutes) return;
    this.minutes = minutes;
    this.wait(Infinity);
  }

  private wait(atMost: number): void {
    clearTimeout(this.timer);
    if (this.minutes) this.timer = setTimeout(() => void this.tick(), Math.min(atMost, this.minutes * 60_000));
  }

  private async tick(): Promise<void> {
    const { editor } = this;
    if (editor.submitHold || isSaving(editor)) return this.wait(RETRY);
    const outcome = await this.saveChanges().catch((): Outcome => "failed");
    this.failures = outcome === "failed" ? this.failures + 1 : 0;
    if (outcome === "saved" || outcome === "failed") editor.notify(editor.translator(messages)(outcome));
    this.wait(this.failures ? RETRY * 2 ** (this.failures - 1) : Infinity);
  }

  /** Null where there is nothing to save. Rejects if an outgoing filter fails, which reports itself. */
  private async saveChanges(): Promise<Outcome | null> {
    const { editor } = this;
    if (editor.isClosed) return null;
    // Reading the value brings in what has been typed in a source view.
    if (editor.isSuspended) editor.getValue();
    return hasUnsavedChanges(editor) ? saveTo(editor, this.destination) : null;
  }
}
