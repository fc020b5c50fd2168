import { allowListPlugins, type ParseOptions, repairPlugin } from "inkframe/document";
import { history } from "prosemirror-history";
import type { Plugin } from "prosemirror-state";
import { editingPlugins } from "./editing/index.js";
import { pageEventsPlugin } from "./frame/page-events.js";
import { largeDocumentPlugin } from "./large-documents.js";
import { messages } from "./messages.js";
import type { RichText } from "./rich-text.js";
import { transferPlugin } from "./transfer/index.js";

/** The ProseMirror plugins of every editor, whichever it lists. `field` gives what stands for the editor in the page. */
export function ownPlugins(editor: RichText, parseOptions: ParseOptions, field: () => Element): Plugin[] {
  return [
    transferPlugin(editor, parseOptions),
    ...editingPlugins(editor),
    largeDocumentPlugin(editor.options),
    repairPlugin(),
    ...allowListPlugins(editor.options, (removals) => {
      parseOptions.onRemovals?.(removals);
      editor.notify(editor.translator(messages)("notAllowed"));
    }),
    history({ depth: Infinity }),
    pageEventsPlugin(field),
  ];
}
