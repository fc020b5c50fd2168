import { InkframeError, invalidArgument, schema } from "inkframe/document";
import { EditorState, type Plugin as ProseMirrorPlugin } from "prosemirror-state";
import type { Command } from "../command.js";
import type { Preset } from "../preset.js";
import type { RichText } from "../rich-text.js";
import { pluginWith } from "./guard.js";
import { Installation, type ListedShortcut, pluginError } from "./installation.js";
import { type ButtonSpec, isPlugin, isSeparator, type Plugin, type PluginEntry, type Separator } from "./plugin.js";
import { findPlugin, nameClash, type ResolvedEntry, resolveEntry } from "./registry.js";

export type ToolbarEntry = ButtonSpec | Separator;

export interface FoundCommand {
  readonly command: Command;
  readonly installation: Installation;
}

const keyOf = ({ name }: Plugin): string => name.toLowerCase();

/** The plugins of one editor. */
export class PluginHost {
  /** In order of set-up, so dependencies come first. */
  private readonly installed = new Map<string, Installation>();
  private readonly listed: (Plugin | Separator)[] = [];
  /** The holder of each command, by its name in lower case. The toolbar asks for dozens on each key. */
  private readonly commandHolders = new Map<string, Installation>();
  private implicitInstallations: Installation[] | undefined;
  /** The first entries, until `ready` sets them up. */
  private pending: readonly PluginEntry[] | null;
  private busy = false;

  constructor(
    private readonly editor: RichText,
    private readonly preset: Preset,
    private readonly ownPlugins: readonly ProseMirrorPlugin[],
    private readonly onChange: () => void,
  ) {
    const { plugins = preset.plugins, extraPlugins = [] } = editor.options;
    for (const list of [plugins, extraPlugins])
      if (!Array.isArray(list)) throw invalidArgument("plugin list", "an array", list);
    this.pending = [...plugins, ...extraPlugins];
  }

  /** Sets up the plugins of the editor's options, unless that is done. If it throws, the next call throws too. */
  ready(): this {
    const entries = this.pending;
    this.pending = null;
    try {
      if (entries) this.add(entries, 0, this.preset.always);
    } catch (cause) {
      this.pending = entries;
      throw cause;
    }
    return this;
  }

  /**
   * Throws, before anything is set up, for an unknown name, a clash or a cycle. A failing `setup` is only reported.
   * `unlisted` plugins are set up too, but get no place on the toolbar.
   */
  add(entries: readonly PluginEntry[], index = this.listed.length, unlisted: readonly PluginEntry[] = []): void {
    const local = [...entries.filter(isPlugin), ...Array.from(this.installed.values(), ({ plugin }) => plugin)];
    const resolved = entries.map((entry) => (isSeparator(entry) ? entry : resolveEntry(entry, local)));
    const wanted = [
      ...unlisted.map((entry) => resolveEntry(entry, local)),
      ...resolved.filter((entry): entry is ResolvedEntry => !isSeparator(entry)),
    ];
    const plan = this.plan(wanted, [...local, ...wanted.map(({ plugin }) => plugin)]);
    this.batch(() => {
      for (const plugin of plan) {
        const options = Object.assign(
          this.editorOptionsFor(plugin),
          ...wanted.filter((entry) => entry.plugin === plugin).map((entry) => entry.options),
        );
        this.install(plugin, options);
      }
      let at = index;
      for (const entry of resolved) {
        if (isSeparator(entry)) this.listed.splice(at++, 0, entry);
        else if (!this.listed.includes(entry.plugin)) this.listed.splice(at++, 0, entry.plugin);
      }
    });
  }

  has(name: string): boolean {
    return this.installed.has(name.toLowerCase());
  }

  /** Removes a plugin, and those that require it. False if it was not there. */
  remove(name: string): boolean {
    const installation = this.installed.get(name.toLowerCase());
    if (!installation) return false;
    this.batch(() => {
      for (const { plugin } of [...this.installed.values()]) {
        if (requirementsOf(plugin).includes(name.toLowerCase())) this.remove(plugin.name);
      }
      if (this.listed.includes(installation.plugin)) this.listed.splice(this.listed.indexOf(installation.plugin), 1);
      this.uninstall(installation);
    });
    return true;
  }

  destroy(): void {
    for (const installation of [...this.installed.values()].reverse()) installation.destroy();
    this.installed.clear();
    this.commandHolders.clear();
    this.pending = null;
    this.listed.length = 0;
  }

  findCommand(name: string): FoundCommand | undefined {
    const key = String(name).toLowerCase();
    const holds = ({ commands }: Installation): boolean => commands.has(key);
    const installation = this.commandHolders.get(key) ?? this.implicitCommands().find(holds);
    return installation && { installation, command: installation.commands.get(key)?.command as Command };
  }

  commandNames(): string[] {
    const all = [...this.installed.values(), ...this.implicitCommands()];
    return all.flatMap(({ commands }) => Array.from(commands.values(), ({ name }) => name));
  }

  toolbarEntries(): ToolbarEntry[] {
    return this.listed.flatMap<ToolbarEntry>((entry) =>
      isSeparator(entry) ? entry : (this.installed.get(keyOf(entry))?.buttons ?? []),
    );
  }

  /** Later plugins come first, so that an extra plugin can take a key from a standard one. The editor's own come last. */
  proseMirrorPlugins(): ProseMirrorPlugin[] {
    return [...[...this.installed.values()].reverse().flatMap((each) => each.proseMirrorPlugins), ...this.ownPlugins];
  }

  shortcuts(): ListedShortcut[] {
    return [...this.installed.values()].flatMap((each) => each.shortcuts);
  }

  atomSelectors(): string[] {
    return [...this.installed.values()].flatMap((each) => each.atomSelectors);
  }

  contentStyles(): string[] {
    return [...this.installed.values()].flatMap((each) => each.contentStyles);
  }

  private editorOptionsFor({ editorOptions = [] }: Plugin): object {
    const given = Object.entries(this.editor.options);
    return Object.fromEntries(given.filter(([name, value]) => value !== undefined && editorOptions.includes(name)));
  }

  private batch(work: () => void): void {
    const outermost = !this.busy;
    this.busy = true;
    try {
      work();
    } finally {
      this.busy = !outermost;
    }
    if (outermost) this.onChange();
  }

  /** The plugins still to be set up, each after those that it requires. */
  private plan(wanted: readonly ResolvedEntry[], local: readonly Plugin[]): Plugin[] {
    const planned = new Map<string, Plugin>();
    const visit = (plugin: Plugin, path: readonly Plugin[]): void => {
      if (path.includes(plugin)) {
        const cycle = [...path.slice(path.indexOf(plugin)), plugin].map(({ name }) => name).join(" → ");
        const problem = `These plugins require each other: ${cycle}.`;
        throw new InkframeError("plugin-cycle", {
          culprit: plugin.name,
          problem,
          remedy: "Drop one of the requirements.",
        });
      }
      const holder = planned.get(keyOf(plugin)) ?? this.installed.get(keyOf(plugin))?.plugin;
      if (holder === plugin) return;
      if (holder) throw nameClash("plugin", plugin.name, "another plugin of this editor");
      if (plugin.requires && !Array.isArray(plugin.requires))
        throw invalidArgument("requires", "a list", plugin.requires);
      for (const required of plugin.requires ?? []) visit(findPlugin(required, local), [...path, plugin]);
      planned.set(keyOf(plugin), plugin);
    };
    for (const { plugin } of wanted) visit(plugin, []);
    return [...planned.values()];
  }

  private install(plugin: Plugin, options: object): void {
    const installation = new Installation(plugin, {
      editor: this.editor,
      changed: () => this.batch(() => {}),
      claimCommand: (name) => {
        const holder = this.commandHolders.get(name.toLowerCase());
        if (holder)
          throw nameClash("command", name, `the plugin "${holder.plugin.name}", so "${plugin.name}" cannot have it`);
        if (this.installed.get(keyOf(plugin)) === installation)
          this.commandHolders.set(name.toLowerCase(), installation);
      },
    });
    this.installed.set(keyOf(plugin), installation);
    try {
      const missing = requirementsOf(plugin).find((key) => !this.installed.has(key));
      if (missing) throw new Error(`it requires "${missing}", which failed`);
      plugin.setup(installation.createContext(), options);
      // ProseMirror refuses two plugins with one key when a state is made, which would be too late to name the culprit.
      if (installation.proseMirrorPlugins.some(({ spec }) => spec.key || spec.state)) this.checkKeys();
    } catch (cause) {
      this.uninstall(installation);
      this.editor.reportError(pluginError(plugin.name, cause));
    }
  }

  private uninstall(installation: Installation): void {
    this.installed.delete(keyOf(installation.plugin));
    for (const key of installation.commands.keys()) this.commandHolders.delete(key);
    installation.destroy();
  }

  private checkKeys(): void {
    const keysOnly = this.proseMirrorPlugins().map((plugin) => pluginWith(plugin, { spec: {} }));
    EditorState.create({ schema, plugins: keysOnly });
  }

  /** The preset's commands answer even where their plugins are not listed, unless another takes the name. */
  private implicitCommands(): Installation[] {
    this.implicitInstallations ??= this.preset.commands.map((plugin) => {
      const installation = new Installation(plugin, { editor: this.editor, changed() {}, claimCommand() {} });
      plugin.setup(installation.createContext(), this.editorOptionsFor(plugin));
      installation.destroy();
      return installation;
    });
    return this.implicitInstallations;
  }
}

function requirementsOf({ requires = [] }: Plugin): string[] {
  return requires.map((required) => (typeof required === "string" ? required.toLowerCase() : keyOf(required)));
}
