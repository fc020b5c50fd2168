import type { RichText } from "inkframe/core";
import type { Selection } from "prosemirror-state";
import { type Look, paintLook, readLook, widenToWord } from "./look.js";

export type Mode = "off" | "once" | "keep";

/** The copied look, which outlasts the mode, and whether the next selection is painted with it. */
export class Painter {
  look: Look | null = null;
  mode: Mode = "off";
  /** The selection that was last copied from or painted. */
  private served: Selection | null = null;
  private painting = false;

  constructor(private readonly editor: RichText) {}

  /** Whether the painter is on, and the author has selected something for it since it last acted. */
  get hasWork(): boolean {
    const { selection } = this.editor.state;
    return this.mode !== "off" && !selection.empty && !this.served?.eq(selection);
  }

  copy(mode: Mode): void {
    this.look = readLook(this.editor);
    this.served = this.editor.state.selection;
    this.setMode(mode);
  }

  paint(): void {
    const { editor, look } = this;
    if (!look) return;
    this.painting = true;
    try {
      editor.dispatch(editor.state.tr.setSelection(widenToWord(editor.state.selection)));
      paintLook(editor, look);
    } finally {
      this.painting = false;
    }
    this.served = editor.state.selection;
    if (this.mode === "once") this.setMode("off");
  }

  /** An author who edits in any other way has moved on. */
  edited(): void {
    if (!this.painting && this.mode === "once") this.setMode("off");
  }

  setMode(mode: Mode): void {
    this.mode = mode;
    // The button and the pointer follow the state, so they need a transaction.
    this.editor.dispatch(this.editor.state.tr);
  }
}
