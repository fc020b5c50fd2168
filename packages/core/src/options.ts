import type { Limits, Policy, ProtectOption } from "inkframe/document";
import type { Filters } from "./filters.js";
import type { Language } from "./messages.js";
import type { PluginEntry } from "./plugins/plugin.js";
import type { Settings } from "./settings.js";

export interface RichTextOptions extends Partial<Settings>, Partial<Filters>, Limits, Policy {
  /** The initial HTML. Default: the content of the textarea or element. */
  value?: string;
  /** Replaces the default plugins. */
  plugins?: readonly PluginEntry[];
  /** Comes after `plugins`. */
  extraPlugins?: readonly PluginEntry[];
  /** URLs of style sheets for the frame, as a list or separated by semicolons. */
  styleSheets?: string | readonly string[];
  focusOnLoad?: boolean;
  /** Leaves the element as it is until it comes near the viewport or gets the focus. */
  lazy?: boolean;
  /** From about this many characters of text, the browser may skip what is far from the viewport. Default 100,000. */
  largeDocumentSize?: number;
  /** Keeps server-side tags as they are, unsanitised. */
  protect?: ProtectOption;
  /** The strings of the chrome, from `inkframe/lang/…`. Default: English. */
  language?: Language;
  /** Another name for `contentPostFilters`. */
  contentFilters?: Filters["contentPostFilters"];
  onChange?(value: string): void;
  onDisplayChanged?(): void;
  onFocus?(): void;
  onBlur?(): void;
}
