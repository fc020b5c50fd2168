import { RichText as BareRichText } from "inkframe/core";
import { connectToForm } from "inkframe/form";
import { chromeOf } from "inkframe/ui";
import { pluginsFromItems } from "./items.js";
import type { EditorOptions } from "./options.js";
import { builtInPlugins, defaultPlugins, impliedPlugins } from "./plugins.js";

/** The editor without a toolbar: the built-in commands and their keys, and a part in its form. */
export class RichText extends BareRichText {
  declare readonly options: Readonly<EditorOptions>;

  constructor(options: EditorOptions = {}, target?: HTMLElement | string) {
    super(options, target, {
      plugins: options?.items === undefined ? defaultPlugins : pluginsFromItems(options.items),
      always: impliedPlugins(options ?? {}),
      commands: builtInPlugins,
      connect: (editor, element) => connectToForm(editor, element, options),
    });
    chromeOf(this);
  }
}
