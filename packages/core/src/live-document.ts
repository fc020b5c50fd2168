import type { Node } from "prosemirror-model";
import { EditorState, type Plugin, type Transaction } from "prosemirror-state";
import type { EditorView } from "prosemirror-view";
import { initialCaret } from "./editing/selection.js";
import { UndoSteps } from "./undo-steps.js";

/** A document being edited. It lives outside the DOM, so it needs no view and outlives any. */
export class LiveDocument {
  state: EditorState;
  view: EditorView | null = null;
  readonly undoSteps = new UndoSteps();

  constructor(
    doc: Node,
    plugins: readonly Plugin[],
    private readonly onUpdate: (edited: boolean) => void,
  ) {
    this.state = EditorState.create({ doc, plugins, selection: initialCaret(doc) });
  }

  readonly dispatch = (tr: Transaction): void => {
    this.undoSteps.label(tr);
    // A plugin may have given the view a state of its own, as ProseMirror allows.
    const before = this.view?.state ?? this.state;
    const next = before.apply(tr);
    this.show(next, next.doc !== before.doc);
  };

  /** Starts again with another document and an empty history. */
  load(doc: Node): void {
    this.show(EditorState.create({ doc, plugins: this.state.plugins, selection: initialCaret(doc) }), false);
  }

  setPlugins(plugins: readonly Plugin[]): void {
    this.show(this.state.reconfigure({ plugins }), false);
  }

  setView(view: EditorView | null): void {
    this.view?.destroy();
    this.view = view;
  }

  private show(state: EditorState, edited: boolean): void {
    this.state = state;
    this.view?.updateState(state);
    this.onUpdate(edited);
  }
}
