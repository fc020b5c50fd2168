import type { Limits, Policy } from "inkframe/document";
import type { Filters } from "./filters.js";
import type { PluginEntry } from "./plugins/plugin.js";

/** The options that `get` reads and `set` changes at any time. */
export interface Settings {
  /** A CSS length for the editing area, or `""` to grow with the content. */
  height: string;
  /** The least height of an area that grows. */
  minHeight: string;
  disabled: boolean;
  placeholder: string;
  /** The name that assistive technology reads. */
  label: string;
  /** Classes for the frame's body, so that the site's style sheet applies. */
  bodyClass: string;
  textDir: "" | "ltr" | "rtl" | "auto";
  disableSpellCheck: boolean;
}

export const DEFAULT_SETTINGS: Readonly<Settings> = {
  height: "300px",
  minHeight: "1em",
  disabled: false,
  placeholder: "",
  label: "Rich text",
  bodyClass: "",
  textDir: "",
  disableSpellCheck: false,
};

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
  /** Another name for `contentPostFilters`. */
  contentFilters?: Filters["contentPostFilters"];
  onChange?(value: string): void;
  onDisplayChanged?(): void;
  onFocus?(): void;
  onBlur?(): void;
}
