import { decrypt, encrypt } from "inkframe/crypto";
import type { DraftStore } from "./store.js";

const PREFIX = "inkframe:draft:";

export interface Draft {
  readonly value: string;
  /** Fingerprint of the content that the edits started from. */
  readonly base: string;
  /** The form was submitted with this value, though the server may not have taken it. */
  readonly sent: boolean;
  /** In milliseconds since 1970. */
  readonly time: number;
}

/** What the store holds, as JSON. */
interface Entry extends Draft {
  readonly version: 1;
  readonly expires: number;
  /** `value` is ciphertext from `inkframe/crypto`. */
  readonly encrypted: boolean;
}

export interface FoundDraft extends Draft {
  discard(): Promise<void>;
}

/** An entry of a later version, or a damaged one, is neither read nor removed. */
function parseEntry(text: string | null | undefined): Entry | null {
  try {
    const entry = JSON.parse(text ?? "");
    return entry.version === 1 && typeof entry.value === "string" && Number.isFinite(entry.time) ? entry : null;
  } catch {
    return null;
  }
}

/** The drafts of one field. Each editor writes under a key of its own, so that two tabs never overwrite each other. */
export class Shelf {
  private readonly prefix: string;
  private readonly ownKey: string;
  private lastWrite: Promise<unknown> | null = null;

  constructor(
    private readonly store: DraftStore,
    field: string,
    private readonly maxAge: number,
    private readonly password: string | undefined,
  ) {
    this.prefix = `${PREFIX}${field}:`;
    this.ownKey = this.prefix + Math.random().toString(36).slice(2);
  }

  /** Replaces this editor's draft, or with null removes it. With no password and no earlier write pending, it does so at once. */
  async keep(draft: Draft | null): Promise<void> {
    const { store, ownKey, password, lastWrite } = this;
    const write = async (): Promise<unknown> => {
      if (lastWrite) await lastWrite.catch(() => {});
      if (!draft) return store.removeItem(ownKey);
      const value = password ? await encrypt(draft.value, password) : draft.value;
      const entry: Entry = {
        version: 1,
        ...draft,
        value,
        expires: draft.time + this.maxAge,
        encrypted: Boolean(password),
      };
      return store.setItem(ownKey, JSON.stringify(entry));
    };
    const writing = write();
    this.lastWrite = writing;
    await writing.finally(() => {
      if (this.lastWrite === writing) this.lastWrite = null;
    });
  }

  /** The field's other drafts, newest first. It removes every field's expired ones. */
  async find(onUnreadable: (cause: unknown) => void): Promise<FoundDraft[]> {
    const { store } = this;
    const found: FoundDraft[] = [];
    for (const key of await store.keys()) {
      const entry = key.startsWith(PREFIX) && key !== this.ownKey ? parseEntry(await store.getItem(key)) : null;
      const discard = async (): Promise<void> => void (await store.removeItem(key));
      if (entry && entry.expires < Date.now()) await discard();
      else if (entry && key.startsWith(this.prefix))
        await this.open(entry).then((value) => found.push({ ...entry, value, discard }), onUnreadable);
    }
    return found.sort((a, b) => b.time - a.time);
  }

  private async open({ value, encrypted }: Entry): Promise<string> {
    if (encrypted && !this.password) throw new Error("a draft is encrypted, and there is no password");
    return encrypted ? decrypt(value, this.password as string) : value;
  }
}
