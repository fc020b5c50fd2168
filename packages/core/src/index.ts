export { type ErrorCode, InkframeError, type Placed, type Removal } from "inkframe/document";
export {
  type ActionSpec,
  type ArgumentOf,
  type Command,
  type CommandArguments,
  type CommandQueries,
  type CommandSpec,
  type Dispatch,
  defineAction,
  defineCommand,
} from "./command.js";
export { deleteAtCaret } from "./editing/backspace.js";
export { attributeHolder, ensureTag, liftBlocks, setBlockTag, unwrapBlock } from "./editing/blocks.js";
export { deleteSelection, removeBlock } from "./editing/delete.js";
export { isRightToLeft, shownStyle } from "./editing/direction.js";
export { insertBlockBreak, insertLineBreak } from "./editing/enter.js";
export { insertContent, insertText } from "./editing/insert.js";
export { joinLists, liftListItem, listItemAt, selectedListItems } from "./editing/lists.js";
export { caretNear, closest, selectedTextBlocks, selectionStart } from "./editing/selection.js";
export type { EditorEvents, EventName, Listener, Question } from "./events.js";
export type { DOMFilter, Filters, StringFilter } from "./filters.js";
export { applyFormat, type Format, type FormatStyle, hasFormat, removeFormat, toggleFormat } from "./format.js";
export { caretElements, changeSelectedElements, type WrapTest, wrapRange, wrapSelection } from "./inline.js";
export { type InlineStyle, inlineStyleAt, isStyleValue, setInlineStyle } from "./inline-style.js";
export type { KeyHandler } from "./key-handlers.js";
export { defineMessages, type Language, type Messages, messages as coreMessages, type Translate } from "./messages.js";
export type { RichTextOptions } from "./options.js";
export { type CommandPluginSpec, registerCommandPlugin } from "./plugins/command-plugin.js";
export type { ToolbarEntry } from "./plugins/host.js";
export type { ListedShortcut } from "./plugins/installation.js";
export {
  type ButtonSpec,
  definePlugin,
  type Icon,
  isPlugin,
  type Plugin,
  type PluginContext,
  type PluginEntry,
  type Separator,
  type ShortcutSpec,
} from "./plugins/plugin.js";
export { registerPlugin } from "./plugins/registry.js";
export type { Connection, Preset } from "./preset.js";
export { type Properties, RichText } from "./rich-text.js";
export type { Settings } from "./settings.js";
export { describeShortcut } from "./shortcuts.js";
export type { PastedDOM } from "./transfer/hooks.js";
