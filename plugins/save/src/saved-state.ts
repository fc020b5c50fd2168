// What save, cancel and autosave share: the content as it was last loaded or saved, and the line of requests.
import { definePlugin, type RichText } from "inkframe/core";
import type { Node } from "prosemirror-model";
import { Plugin, PluginKey } from "prosemirror-state";
import type { Destination } from "./destination.js";

/** `"superseded"`: a newer value was asked to be saved meanwhile, and its outcome is the one that counts. */
export type Outcome = "saved" | "failed" | "superseded";

interface Request {
  readonly value: string;
  readonly result: Promise<Outcome>;
}

interface Line {
  last: Promise<unknown>;
  /** The newest request for each destination that has not finished. */
  readonly unfinished: Map<Destination, Request>;
}

// Loading a value makes a new record, so a save that finishes after that changes only the old one.
const key = new PluginKey<{ doc: Node }>("savedState");
const lines = new WeakMap<RichText, Line>();

/** For `requires`: the functions of this file need it. */
export const savedState = definePlugin({
  name: "savedState",
  setup(context) {
    lines.set(context.editor, { last: Promise.resolve(), unfinished: new Map() });
    context.addProseMirrorPlugin(
      new Plugin({ key, state: { init: (_config, { doc }) => ({ doc }), apply: (_tr, record) => record } }),
    );
  },
});

export const savedDocument = ({ state }: RichText): Node => key.getState(state)?.doc ?? state.doc;

/** Cheap enough for each keystroke: the parts that two documents share are not read. */
export const hasUnsavedChanges = (editor: RichText): boolean => !editor.state.doc.eq(savedDocument(editor));

export const isSaving = (editor: RichText): boolean => Boolean(lines.get(editor)?.unfinished.size);

/**
 * Saves the value as it is now, once earlier saves have finished, so that an old value never lands on a newer one.
 * One that is still waiting gives way to it. Throws if an outgoing filter does.
 */
export function saveTo(editor: RichText, destination: Destination): Promise<Outcome> {
  const line = lines.get(editor) as Line;
  const value = editor.getValue();
  const { doc } = editor.state;
  const record = key.getState(editor.state);
  const earlier = line.unfinished.get(destination);
  if (earlier?.value === value) return earlier.result;

  async function run(): Promise<Outcome> {
    const isNewest = (): boolean => line.unfinished.get(destination) === request;
    if (!isNewest()) return "superseded";
    const worked = await destination(value);
    if (worked && record) record.doc = doc;
    // The toolbar shows that there is nothing left to discard.
    if (worked && !editor.isClosed) editor.dispatch(editor.state.tr);
    if (!isNewest()) return "superseded";
    line.unfinished.delete(destination);
    return worked ? "saved" : "failed";
  }
  const request: Request = { value, result: line.last.then(run) };
  line.unfinished.set(destination, request);
  line.last = request.result;
  return request.result;
}
