// What save, cancel and autosave share: the content as it was last loaded or saved, and the line of requests.
import { caretNear, definePlugin, type RichText } from "inkframe/core";
import { verbatim } from "inkframe/document";
import type { Node } from "prosemirror-model";
import type { Destination } from "./destination.js";

/** `"superseded"`: a newer value was asked to be saved meanwhile, and its outcome is the one that counts. */
export type Outcome = "saved" | "failed" | "superseded";

interface Request {
  readonly value: string;
  readonly result: Promise<Outcome>;
}

interface State {
  /**
   * The document for `cancel`, which is unknown at first to a plugin that was added after loading. Each load makes a
   * new record, so a save that finishes after that changes only the old one.
   */
  stored: { doc?: Node };
  last: Promise<unknown>;
  /** The newest request for each destination that has not finished. */
  readonly unfinished: Map<Destination, Request>;
}

const states = new WeakMap<RichText, State>();
const stateOf = (editor: RichText): State => states.get(editor) as State;

/** For `requires`: the functions of this file need it. */
export const savedState = definePlugin({
  name: "savedState",
  setup({ editor, on }) {
    states.set(editor, { stored: {}, last: Promise.resolve(), unfinished: new Map() });
    on("clean", () => {
      stateOf(editor).stored = { doc: editor.state.doc };
    });
  },
});

/** Cheap enough for each keystroke: the parts that two documents share are not read. */
export function hasUnsavedChanges(editor: RichText): boolean {
  const { doc } = stateOf(editor).stored;
  return doc ? !editor.state.doc.eq(doc) : editor.isDirty;
}

export function restoreSaved(editor: RichText): void {
  const { doc } = stateOf(editor).stored;
  if (!doc) editor.replaceValue(editor.savedValue);
  const { tr } = editor.state;
  if (doc) verbatim(tr).replaceWith(0, tr.doc.content.size, doc.content);
  editor.dispatch(tr.setSelection(caretNear(tr.doc.resolve(0), 1)).scrollIntoView());
}

function noteSaved(editor: RichText, stored: State["stored"], doc: Node): void {
  stored.doc = doc;
  if (editor.isClosed || stored !== stateOf(editor).stored) return;
  editor.markSaved(doc);
  // Saves that are waiting hold this record, and nothing has been loaded.
  stateOf(editor).stored = stored;
  editor.refresh();
}

export const isSaving = (editor: RichText): boolean => stateOf(editor).unfinished.size > 0;

/**
 * Saves the value as it is now, once earlier saves have finished, so that an old value never lands on a newer one.
 * One that is still waiting gives way to it. Throws if an outgoing filter does.
 */
export function saveTo(editor: RichText, destination: Destination): Promise<Outcome> {
  const line = stateOf(editor);
  const value = editor.getValue();
  const { doc } = editor.state;
  const { stored } = line;
  const earlier = line.unfinished.get(destination);
  if (earlier?.value === value) return earlier.result;

  async function run(): Promise<Outcome> {
    const isNewest = (): boolean => line.unfinished.get(destination) === request;
    if (!isNewest()) return "superseded";
    const worked = await destination(value);
    if (worked) noteSaved(editor, stored, doc);
    if (!isNewest()) return "superseded";
    line.unfinished.delete(destination);
    return worked ? "saved" : "failed";
  }
  const request: Request = { value, result: line.last.then(run) };
  line.unfinished.set(destination, request);
  line.last = request.result;
  return request.result;
}
