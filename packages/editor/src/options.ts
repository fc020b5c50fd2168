import type { RichTextOptions } from "inkframe/core";
import type { FormOptions } from "inkframe/form";
import type { EnterKeyHandlingOptions } from "inkframe/plugins/enter-key-handling";
import type { ImageOptions } from "inkframe/plugins/image";
import type { OfficePasteOptions } from "inkframe/plugins/office-paste";
import type { SaveOptions } from "inkframe/plugins/save";
import type { TabIndentOptions } from "inkframe/plugins/tab-indent";

export interface EditorOptions
  extends RichTextOptions,
    FormOptions,
    Partial<
      EnterKeyHandlingOptions &
        TabIndentOptions &
        Pick<ImageOptions, "upload" | "uploadUrl"> &
        Pick<SaveOptions, "onSave">
    > {
  /** The `mode` of the `officePaste` plugin. */
  pasteMode?: OfficePasteOptions["mode"];
  /** Another way to give `plugins`: names and groups, as a list or as in `"textGroup;|;listGroup"`. */
  items?: string | readonly string[];
}
