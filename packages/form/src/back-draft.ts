// Brings unsaved edits back after Back, Forward or a reload. The browser would do it for a textarea, but blindly: over
// newer content from the server, and by position, so into another record's field.

import { InkframeError } from "inkframe/core";
import { type Link, onAbort, onFormEvent } from "./field.js";
import { fingerprint, identityOf, recordIdsOf } from "./identity.js";
import { messages } from "./messages.js";
import type { FieldValue } from "./value.js";

const PREFIX = "inkframe:back:";

/** What session storage holds, as JSON. */
interface BackDraft {
  readonly version: 1;
  readonly value: string;
  /** Fingerprint of the content that the edits started from. */
  readonly base: string;
  readonly ids: string;
  /** That content was the textarea's own text, and not one that a script assigned. */
  readonly fromMarkup: boolean;
  /** The form was submitted with this value. */
  readonly sent: boolean;
  /** A script, not the browser, took the page to another history entry and removed the editor. */
  readonly routed: boolean;
}

function isReturning(page: Window): boolean {
  const [entry] = page.performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
  return (
    entry?.type === "reload" || entry?.type === "back_forward" || Reflect.get(page.document, "wasDiscarded") === true
  );
}

/** `""` where the browser does not tell history entries apart. Where it does, each has its own draft. */
const entryOf = (page: Window): string =>
  (page as { navigation?: { currentEntry?: { key: string } | null } }).navigation?.currentEntry?.key ?? "";

function read(page: Window, key: string): BackDraft | null {
  try {
    const draft = JSON.parse(page.sessionStorage.getItem(key) ?? "null");
    return draft?.version === 1 && typeof draft.value === "string" ? draft : null;
  } catch {
    return null;
  }
}

/** Where storage is full, the drafts of pages further back give way. */
function write({ sessionStorage: storage }: Window, key: string, draft: BackDraft): void {
  const text = JSON.stringify(draft);
  try {
    storage.setItem(key, text);
  } catch {
    const ownPage = key.slice(0, key.indexOf(":", PREFIX.length) + 1);
    for (const other of Object.keys(storage))
      if (other.startsWith(PREFIX) && !other.startsWith(ownPage)) storage.removeItem(other);
    storage.setItem(key, text);
  }
}

/**
 * Keeps the draft, and brings it back as an edit that can be undone. Returns a function that gives the content to
 * load, where the browser has already put the draft into the textarea in its place.
 */
export function keepBackDraft(link: Link, value: FieldValue, recordKey: string | undefined): () => string | undefined {
  const { editor, field, signal } = link;
  const page = field.ownerDocument.defaultView ?? window;
  const key = (): string => `${PREFIX}${entryOf(page)}:${identityOf(field, recordKey)}`;
  const t = editor.translator(messages);
  let pending: BackDraft | null = null;
  let looked = false;
  const browserRestored = (): boolean => pending?.fromMarkup === true && value.native === pending.value;
  let fromMarkup = false;
  let sent = false;
  /** Where the author was when editing, which is too late to ask once a router has moved on. */
  let editedAt: { entry: string; key: string; ids: string } | undefined;
  let question: AbortController | undefined;

  /** Waits until the field is in the page, as its place there is part of the key. */
  function look(): void {
    // A field with no name, id or form cannot be told from the one that takes its place on the next load.
    const isKnown = recordKey || field.name || field.id || field.form || editor.domNode.parentElement?.id;
    if (looked || !field.isConnected || !isKnown) return;
    looked = true;
    const found = read(page, key());
    pending = found?.routed || isReturning(page) ? found : null;
  }

  function save(left?: { key: string; ids: string }): void {
    if (!looked) return;
    const place = left ?? { key: key(), ids: recordIdsOf(field) };
    try {
      if (!editor.isDirty) {
        if (!pending) page.sessionStorage.removeItem(place.key);
        return;
      }
      const base = fingerprint(editor.savedValue);
      write(page, place.key, {
        version: 1,
        value: editor.getValue(),
        base,
        ids: place.ids,
        fromMarkup,
        sent,
        routed: !!left,
      });
    } catch (cause) {
      const problem = "The draft for Back and reload could not be stored.";
      if (editor.isDirty)
        editor.reportError(
          new InkframeError("storage-failed", { culprit: "sessionStorage", problem, remedy: "Save the form.", cause }),
        );
    }
  }

  function settle(restore: boolean): void {
    if (restore && pending) editor.replaceValue(pending.value);
    pending = null;
    question?.abort();
    save();
  }

  /** Runs after each load, since a page may fetch its content once the editor is there. */
  function consider(): void {
    look();
    if (!pending || editor.isDirty || editor.disabled || editor.get("readOnly")) return;
    const loaded = editor.getValue();
    const sameBase = pending.base === fingerprint(loaded) && pending.ids === recordIdsOf(field);
    if (sameBase || loaded === pending.value) {
      settle(sameBase);
    } else if (!pending.sent && !question) {
      question = new AbortController();
      const actions = [
        { label: t("restore"), run: () => settle(true) },
        { label: t("discard"), run: () => settle(false) },
      ];
      editor.notify(t("earlierDraft"), { actions, signal: question.signal });
    }
  }

  page.addEventListener("pagehide", () => save(), { signal });
  // A phone may discard a hidden page with no further event.
  field.ownerDocument.addEventListener("visibilitychange", () => save(), { signal });
  onFormEvent(link, "submit", () => {
    sent = true;
  });
  const noteEdit = (): void => {
    sent = false;
    if (editedAt?.entry !== entryOf(page)) editedAt = { entry: entryOf(page), key: key(), ids: recordIdsOf(field) };
  };
  const saveIfLeft = (): void => {
    if (editedAt && editedAt.entry !== entryOf(page)) save(editedAt);
  };
  onAbort(signal, editor.on("close", saveIfLeft));
  onAbort(signal, editor.on("input", noteEdit));
  onAbort(signal, editor.on("clean", consider));
  onAbort(signal, editor.on("mount", consider));
  onAbort(signal, () => question?.abort());

  if (field.localName !== "textarea") return () => undefined;
  // A lazy editor with a draft must not leave the textarea to submit the old content.
  queueMicrotask(() => {
    if (signal.aborted || !editor.options.lazy) return;
    look();
    if (pending) value.invalidate();
  });
  return () => {
    look();
    fromMarkup = browserRestored() || value.native === field.defaultValue;
    return browserRestored() ? field.defaultValue : undefined;
  };
}
