import { isPlugin, type Plugin, type PluginEntry } from "inkframe/core";
import * as align from "inkframe/plugins/align";
import * as blockFormat from "inkframe/plugins/block-format";
import * as clipboard from "inkframe/plugins/clipboard";
import * as history from "inkframe/plugins/history";
import * as horizontalRule from "inkframe/plugins/horizontal-rule";
import * as image from "inkframe/plugins/image";
import * as indent from "inkframe/plugins/indent";
import * as insertHTML from "inkframe/plugins/insert-html";
import * as link from "inkframe/plugins/link";
import * as list from "inkframe/plugins/list";
import * as selection from "inkframe/plugins/selection";
import * as textStyle from "inkframe/plugins/text-style";

/** The plugins of dijit's built-in commands. Each can be listed by name, and its commands answer even if it is not. */
export const builtInPlugins: readonly Plugin[] = [
  align,
  blockFormat,
  clipboard,
  history,
  horizontalRule,
  image,
  indent,
  insertHTML,
  link,
  list,
  selection,
  textStyle,
].flatMap((feature) => Object.values<unknown>(feature).filter(isPlugin));

const names = (list: string): readonly PluginEntry[] => Object.freeze(list.trim().split(/\s+/));

/** dijit's toolbar. */
export const defaultPlugins = names(`
  undo redo | cut copy paste | bold italic underline strikethrough |
  insertOrderedList insertUnorderedList indent outdent | justifyLeft justifyRight justifyCenter justifyFull`);

/** What most authors need. */
export const standardPlugins = names(`
  undo redo | formatBlock | bold italic underline strikethrough subscript superscript removeFormat |
  insertUnorderedList insertOrderedList outdent indent | justifyLeft justifyCenter justifyRight justifyFull |
  createLink unlink insertImage insertHorizontalRule insertHTML | cut copy paste`);
