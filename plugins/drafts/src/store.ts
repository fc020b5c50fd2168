type Eventually<Value> = Value | Promise<Value>;

/** Where drafts are kept. Any method may throw or reject. */
export interface DraftStore {
  keys(): Eventually<readonly string[]>;
  getItem(key: string): Eventually<string | null | undefined>;
  setItem(key: string, text: string): Eventually<unknown>;
  removeItem(key: string): Eventually<unknown>;
}

/** A browser that blocks storage throws when it is so much as named, so it is looked up on each call. */
export const webStore = (storage: () => Storage): DraftStore => ({
  keys: () => Object.keys(storage()),
  getItem: (key) => storage().getItem(key),
  setItem: (key, text) => storage().setItem(key, text),
  removeItem: (key) => storage().removeItem(key),
});
