const APPLE_SYMBOLS: Record<string, string> = { Control: "⌃", Alt: "⌥", Shift: "⇧", Meta: "⌘" };

/** Spells a key such as `"Mod-Shift-z"` for this platform: for people, and for `aria-keyshortcuts`. */
export function describeShortcut(shortcut: string): { text: string; aria: string } {
  const isApple = /Mac|iP(hone|[oa]d)/.test(navigator.platform);
  const names: Record<string, string> = { Mod: isApple ? "Meta" : "Control", Ctrl: "Control", Cmd: "Meta" };
  const keys = shortcut.split(/-(?!$)/).map((key) => names[key] ?? (key.length === 1 ? key.toUpperCase() : key));
  const text = isApple
    ? keys.map((key) => APPLE_SYMBOLS[key] ?? key).join("")
    : keys.join("+").replace("Control", "Ctrl");
  return { text, aria: keys.join("+") };
}
