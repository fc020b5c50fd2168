import type { Plugin, PluginEntry } from "./plugins/plugin.js";
import type { RichText } from "./rich-text.js";

/** What a subclass builds in. */
export interface Preset {
  /** Used where the options list none. */
  readonly plugins: readonly PluginEntry[];
  /** Set up before the listed plugins, whatever those are. Their buttons show only if they are listed too. */
  readonly always?: readonly PluginEntry[];
  /** Plugins whose commands answer whether or not they are listed. */
  readonly commands: readonly Plugin[];
  /** Runs each time the editor opens, before it has any content. A subclass's own fields may not exist yet. */
  connect?(editor: RichText, element: HTMLElement | null): Connection;
}

/** An editor's ties to the page, from opening to closing. */
export interface Connection {
  /** The initial content, where it is not what the element holds. */
  read(): string | undefined;
  disconnect(): void;
}
