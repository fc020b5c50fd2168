/** Returns true to let the key do what it would have done. */
export type KeyHandler = (event: KeyboardEvent) => unknown;

interface Binding {
  readonly key: string | number;
  readonly ctrl: boolean;
  readonly shift: boolean;
  readonly handler: KeyHandler;
}

function matches({ key, ctrl, shift }: Binding, event: KeyboardEvent): boolean {
  if (event.altKey || ctrl !== (event.ctrlKey || event.metaKey) || shift !== event.shiftKey) return false;
  if (typeof key === "number") return key === event.keyCode;
  // The key code finds a letter or digit whatever Shift or the keyboard layout has made of it.
  const code = /^[a-z\d]$/i.test(key) ? key.toUpperCase().charCodeAt(0) : null;
  return key.toLowerCase() === event.key.toLowerCase() || code === event.keyCode;
}

/** dijit's key handlers: the earliest match wins, and Meta counts as Ctrl. */
export class KeyHandlers {
  private readonly bindings = new Set<Binding>();

  add(binding: Binding): () => void {
    this.bindings.add(binding);
    return () => void this.bindings.delete(binding);
  }

  find(event: KeyboardEvent): KeyHandler | undefined {
    for (const binding of this.bindings) if (matches(binding, event)) return binding.handler;
    return undefined;
  }
}
