// What the buttons and the menus offer. An action has the name of its command and of its label.
import type { Icon, RichText } from "inkframe/core";
import { type Anchor, commandItem, fromFrame, type MenuEntry, type MenuItem, openMenu, openPalette } from "inkframe/ui";
import { Ellipsis, MoveHorizontal, PaintBucket, Table, TableProperties, Trash } from "lucide";
import { openCellProperties, openColumnWidth, openTableProperties } from "./dialogs.js";
import { type MessageKey, messages } from "./messages.js";
import { openSizePicker } from "./size-picker.js";

export interface Action {
  readonly icon?: Icon;
  readonly popup?: "menu" | "dialog";
  /** Asks the author for the command's argument. */
  open?(editor: RichText, anchor: Anchor): void;
}

/** Lucide has no icons that tell these apart. */
const drawn = (d: string): Action => ({ icon: [["path", { d }]] });
const dialog = (open: Action["open"], icon?: Icon): Action => ({ icon, open, popup: "dialog" });

const menu = (name: MessageKey, icon: Icon, entries: typeof editEntries): Action => ({
  icon,
  popup: "menu",
  open: (editor, anchor) => openMenu(editor, anchor, editor.translator(messages)(name), entries(editor, anchor)),
});

function openColors(editor: RichText, anchor: Anchor): void {
  openPalette(editor, anchor, {
    label: editor.translator(messages)("colorTableCell"),
    value: editor.queryCommandValue("colorTableCell"),
    onPick: (color) => editor.execCommand("colorTableCell", color),
  });
}

const ACTIONS: Partial<Record<MessageKey, Action>> = {
  table: menu("table", Table, (editor, anchor) => [
    item(editor, anchor, "insertTable"),
    "|",
    ...editEntries(editor, anchor),
  ]),
  tableContextMenu: menu("tableContextMenu", Ellipsis, editEntries),
  insertTable: dialog(openSizePicker, Table),
  insertTableRowBefore: drawn("M3 13h18v8H3zM12 13v8M12 3v6M9 6h6"),
  insertTableRowAfter: drawn("M3 3h18v8H3zM12 3v8M12 15v6M9 18h6"),
  insertTableColumnBefore: drawn("M13 3h8v18h-8zM13 12h8M3 12h6M6 9v6"),
  insertTableColumnAfter: drawn("M3 3h8v18H3zM3 12h8M15 12h6M18 9v6"),
  deleteTableRow: drawn("M3 3h18v8H3zM12 3v8M9 15l6 6M15 15l-6 6"),
  deleteTableColumn: drawn("M3 3h8v18H3zM3 12h8M15 9l6 6M21 9l-6 6"),
  deleteTable: { icon: Trash },
  colorTableCell: dialog(openColors, PaintBucket),
  modifyTable: dialog(openTableProperties, TableProperties),
  modifyTableCell: dialog(openCellProperties),
  resizeTableColumn: dialog(openColumnWidth, MoveHorizontal),
};

/** From right to left, each of these has the other's icon. */
const MIRRORED: Partial<Record<MessageKey, MessageKey>> = {
  insertTableColumnBefore: "insertTableColumnAfter",
  insertTableColumnAfter: "insertTableColumnBefore",
};

export const actionOf = (editor: RichText, name: MessageKey): Action =>
  ACTIONS[(editor.options.language?.dir === "rtl" && MIRRORED[name]) || name] ?? {};

export const atCaret =
  (editor: RichText): Anchor =>
  () =>
    editor.view && fromFrame(editor, editor.view.coordsAtPos(editor.state.selection.head));

function item(editor: RichText, anchor: Anchor, name: MessageKey): MenuItem {
  const { icon, open } = actionOf(editor, name);
  const checked = editor.queryCommandToggles(name) ? editor.queryCommandState(name) : undefined;
  const plain = commandItem(editor, name, { label: editor.translator(messages)(name), icon, checked });
  return open ? { ...plain, run: () => open(editor, anchor) } : plain;
}

/** All that can be done to the table at the selection. What an item opens, it opens at `anchor`. */
export function editEntries(editor: RichText, anchor: Anchor): MenuEntry[] {
  const items = (...names: (MessageKey | "|")[]): MenuEntry[] =>
    names.map((name) => (name === "|" ? name : item(editor, anchor, name)));
  const submenu = (name: MessageKey, ...names: (MessageKey | "|")[]): MenuItem => ({
    label: editor.translator(messages)(name),
    disabled: !editor.queryCommandEnabled("deleteTableRow"),
    items: items(...names),
  });
  return [
    submenu("row", "insertTableRowBefore", "insertTableRowAfter", "|", "selectTableRow", "deleteTableRow"),
    submenu(
      "column",
      "insertTableColumnBefore",
      "insertTableColumnAfter",
      "|",
      "resizeTableColumn",
      "selectTableColumn",
      "deleteTableColumn",
    ),
    submenu(
      "cell",
      "mergeTableCells",
      "mergeTableCellAfter",
      "mergeTableCellBelow",
      "splitTableCell",
      "|",
      "colorTableCell",
      "modifyTableCell",
    ),
    ...items("|", "toggleTableHeaderRow", "toggleTableCaption", "|", "modifyTable", "deleteTable"),
  ];
}
