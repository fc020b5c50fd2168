import { InkframeError, invalidArgument } from "inkframe/document";
import { keydownHandler } from "prosemirror-keymap";
import { Plugin as ProseMirrorPlugin } from "prosemirror-state";
import type { Command } from "../command.js";
import type { RichText } from "../rich-text.js";
import { guardPlugin } from "./guard.js";
import type { ButtonSpec, Plugin, PluginContext, Separator, ShortcutSpec } from "./plugin.js";

export interface ListedShortcut {
  readonly shortcut: string;
  readonly label: string;
}

/** What the plugin host does for an installation. */
export interface Owner {
  readonly editor: RichText;
  /** Throws if the name is taken. */
  claimCommand(name: string): void;
  changed(): void;
}

/** An error from a plugin's code. A refusal that the plugin raised on purpose keeps its own code. */
export function pluginError(name: string, cause: unknown): InkframeError {
  if (cause instanceof InkframeError) return cause;
  const problem = `The plugin "${name}" failed.`;
  return new InkframeError("plugin-failed", { culprit: name, problem, remedy: "Fix or remove the plugin.", cause });
}

/** A second copy half works: its keys collide with the first's, and its selections and decorations are not recognised. */
const secondCopy = (name: string): InkframeError =>
  new InkframeError("duplicate-prosemirror", {
    culprit: name,
    problem: `The plugin "${name}" uses a second copy of prosemirror-state.`,
    remedy: 'In a script tag, take ProseMirror from Inkframe.pm. With a bundler, run "npm dedupe".',
  });

/** One plugin in one editor, and everything that it has added. */
export class Installation {
  readonly commands = new Map<string, { name: string; command: Command }>();
  readonly buttons: (ButtonSpec | Separator)[] = [];
  readonly shortcuts: ListedShortcut[] = [];
  readonly proseMirrorPlugins: ProseMirrorPlugin[] = [];
  readonly atomSelectors: string[] = [];
  readonly contentStyles: string[] = [];
  private readonly cleanUps: (() => void)[] = [];
  private readonly reported = new Set<string>();

  constructor(
    readonly plugin: Plugin,
    private readonly owner: Owner,
  ) {}

  /** For hooks that run on every keystroke: each distinct failure is reported once. */
  reportOnce(cause: unknown): void {
    if (this.reported.has(String(cause))) return;
    this.reported.add(String(cause));
    this.owner.editor.reportError(pluginError(this.plugin.name, cause));
  }

  createContext(): PluginContext {
    const { editor } = this.owner;
    const add = <Item>(list: Item[], item: Item): void => {
      list.push(item);
      this.owner.changed();
    };
    const addProseMirrorPlugin = (plugin: ProseMirrorPlugin): void => {
      if (!plugin?.spec)
        throw invalidArgument("ProseMirror plugin", "an instance of prosemirror-state's Plugin", plugin);
      if (!((plugin as unknown) instanceof ProseMirrorPlugin)) throw secondCopy(this.plugin.name);
      const guarded = guardPlugin(plugin, (cause) => this.reportOnce(cause));
      add(this.proseMirrorPlugins, guarded);
    };
    const addShortcut = ({ shortcut, command, argument, label }: ShortcutSpec): void => {
      if (label) this.shortcuts.push({ shortcut, label });
      if (command === undefined) return;
      const handleKeyDown = keydownHandler({ [shortcut]: () => editor.execCommand(command, argument) });
      addProseMirrorPlugin(new ProseMirrorPlugin({ props: { handleKeyDown } }));
    };
    return {
      editor,
      addProseMirrorPlugin,
      addShortcut,
      addCommand: (name, command) => {
        if (typeof command !== "function") throw invalidArgument(`command "${name}"`, "a function", command);
        this.owner.claimCommand(name);
        this.commands.set(name.toLowerCase(), { name, command });
      },
      addButton: (button) => {
        if (typeof button?.command !== "string")
          throw invalidArgument("button command", "a command's name", button?.command);
        if (button.shortcut) addShortcut({ ...button, shortcut: button.shortcut });
        else if (button.shortcutHint) addShortcut({ shortcut: button.shortcutHint, label: button.label });
        add(this.buttons, button);
      },
      addSeparator: (separator = "|") => add(this.buttons, separator),
      addFilter: (stage, filter) => {
        const filters = (): unknown[] => editor[stage];
        filters().push(filter);
        this.cleanUps.push(() => {
          const index = filters().lastIndexOf(filter);
          if (index >= 0) filters().splice(index, 1);
        });
      },
      addAtom: (selector) => {
        // A selector that is not valid throws here, where the plugin can be named.
        editor.domNode.matches(selector);
        this.atomSelectors.push(selector);
      },
      addContentStyle: (css) => add(this.contentStyles, css),
      on: (name, listener) => void this.cleanUps.push(editor.on(name, listener)),
      onDestroy: (cleanUp) => void this.cleanUps.push(cleanUp),
    };
  }

  destroy(): void {
    for (const cleanUp of this.cleanUps.splice(0).reverse()) {
      try {
        cleanUp();
      } catch (cause) {
        this.reportOnce(cause);
      }
    }
  }
}
