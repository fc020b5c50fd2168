import type { RichText } from "inkframe/core";
import { InkframeError, invalidArgument } from "inkframe/document";
import { send } from "inkframe/io";

export interface SaveOptions {
  /** Where the value is POSTed, as raw `text/html`. Any 2xx status means that it was saved. */
  url: string;
  /** More headers for that request, such as a CSRF token. A function is asked for each request. */
  headers: Readonly<Record<string, string>> | (() => Readonly<Record<string, string>>);
  /** Milliseconds until that request counts as failed. Default 60,000. */
  timeout: number;
  /** Saves the value, where there is no `url`. It throws or rejects to say that it could not. */
  onSave(value: string, editor: RichText): unknown;
  /** Sends each failure to the `error` event as well as to the author. Default true. */
  logResults: boolean;
}

/** Stores a value, and says whether that worked. It never rejects. */
export type Destination = (value: string) => Promise<boolean>;

function asError(cause: unknown): InkframeError {
  if (cause instanceof InkframeError) return cause;
  const details = { culprit: "save", problem: "Saving failed.", remedy: "Check the onSave or headers option.", cause };
  return new InkframeError("plugin-failed", details);
}

/** Null where the options name no place to save to. Throws for options of the wrong type. */
export function destinationFor(editor: RichText, options: Partial<SaveOptions>): Destination | null {
  const { url = "", headers, timeout = 60_000, onSave, logResults = true } = options;
  if (typeof url !== "string") throw invalidArgument("url", "a URL", url);
  if (onSave !== undefined && typeof onSave !== "function") throw invalidArgument("onSave", "a function", onSave);
  if (!(timeout >= 0)) throw invalidArgument("timeout", "a number of milliseconds", timeout);
  if (!url && !onSave) return null;

  function post(body: string): Promise<unknown> {
    const all = new Headers(typeof headers === "function" ? headers() : headers);
    if (!all.has("content-type")) all.set("content-type", "text/html; charset=utf-8");
    return send({ url, method: "POST", body, headers: Object.fromEntries(all), timeout, handleAs: "none" });
  }

  return async (value) => {
    try {
      await (url ? post(value) : onSave?.(value, editor));
      return true;
    } catch (cause) {
      if (logResults) editor.reportError(asError(cause));
      return false;
    }
  };
}
