// What save, cancel and autosave share: the line of requests.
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
  /** Counts the times that the host has loaded or saved. A request that finishes after one of those is out of date. */
  loads: number;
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
    states.set(editor, { loads: 0, last: Promise.resolve(), unfinished: new Map() });
    on("clean", () => stateOf(editor).loads++);
  },
});

/** Unlike `isDirty` it leaves a source view alone, so the toolbar can ask on each keystroke. */
export const hasUnsavedChanges = ({ state, savedDoc }: RichText): boolean => !state.doc.eq(savedDoc);

export function restoreSaved(editor: RichText): void {
  const { tr, doc } = editor.state;
  verbatim(tr).replaceWith(0, doc.content.size, editor.savedDoc.content);
  editor.dispatch(tr.setSelection(caretNear(tr.doc.resolve(0), 1)).scrollIntoView());
}

function noteSaved(editor: RichText, loads: number, doc: Node): void {
  if (editor.isClosed || loads !== stateOf(editor).loads) return;
  editor.markSaved(doc);
  // That was not the host's doing, and the requests that are waiting still count.
  stateOf(editor).loads = loads;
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
  const { loads } = line;
  const earlier = line.unfinished.get(destination);
  if (earlier?.value === value) return earlier.result;

  async function run(): Promise<Outcome> {
    const isNewest = (): boolean => line.unfinished.get(destination) === request;
    if (!isNewest()) return "superseded";
    const worked = await destination(value);
    if (worked) noteSaved(editor, loads, doc);
    if (!isNewest()) return "superseded";
    line.unfinished.delete(destination);
    return worked ? "saved" : "failed";
  }
  const request: Request = { value, result: line.last.then(run) };
  line.unfinished.set(destination, request);
  line.last = request.result;
  return request.result;
}
