import type { ToolbarEntry } from "inkframe/core";
import { chromeOf, Toolbar } from "inkframe/ui";
import type { EditorOptions } from "./options.js";
import { RichText } from "./rich-text.js";

/** The editor with its toolbar. */
export class Editor extends RichText {
  readonly toolbar: Toolbar = new Toolbar(this);

  constructor(options: EditorOptions = {}, target?: HTMLElement | string) {
    super(options, target);
    chromeOf(this).header.prepend(this.toolbar.domNode);
    this.on("displayChanged", () => this.toolbar.update());
  }

  protected override toolbarChanged(entries: readonly ToolbarEntry[]): void {
    this.toolbar.render(entries);
  }
}
