import type { RichTextOptions } from "inkframe/core";
import type { FormOptions } from "inkframe/form";

export interface EditorOptions extends RichTextOptions, FormOptions {
  /** Another way to give `plugins`: names and groups, as a list or as in `"textGroup;|;listGroup"`. */
  items?: string | readonly string[];
}
