/** Stable identifiers that a program can branch on. `docs/api.md` says when each is raised. */
export type ErrorCode =
  | "bad-ciphertext"
  | "content-too-large"
  | "content-too-deep"
  | "crypto-unavailable"
  | "duplicate-prosemirror"
  | "editor-closed"
  | "filter-failed"
  | "invalid-argument"
  | "invalid-target"
  | "listener-failed"
  | "name-clash"
  | "plugin-cycle"
  | "plugin-failed"
  | "request-aborted"
  | "request-bad-reply"
  | "request-failed"
  | "request-timeout"
  | "storage-failed"
  | "style-sheet-failed"
  | "unknown-command"
  | "unknown-plugin"
  | "unknown-type"
  | "unsafe-content"
  | "wrong-password";

export interface ErrorDetails {
  /** The plugin, filter, option or value at fault. */
  culprit: string;
  /** What went wrong, as a sentence. */
  problem: string;
  /** What to do about it, as a sentence. */
  remedy: string;
  cause?: unknown;
}

/** The one class of error that Inkframe throws or reports. */
export class InkframeError extends Error {
  override readonly name = "InkframeError";
  readonly code: ErrorCode;
  readonly culprit: string;
  readonly remedy: string;

  constructor(code: ErrorCode, { culprit, problem, remedy, cause }: ErrorDetails) {
    const reason = cause === undefined ? "" : ` (${cause instanceof Error ? cause.message : String(cause)})`;
    super(`${problem}${reason} ${remedy}`, { cause });
    this.code = code;
    this.culprit = culprit;
    this.remedy = remedy;
  }
}

/** The error for a value of the wrong kind. `expected` completes "must be …". */
export function invalidArgument(culprit: string, expected: string, got: unknown): InkframeError {
  const shown = typeof got === "string" ? JSON.stringify(got.slice(0, 60)) : got === null ? "null" : typeof got;
  return new InkframeError("invalid-argument", {
    culprit,
    problem: `Invalid ${culprit}: ${shown}.`,
    remedy: `It must be ${expected}.`,
  });
}
