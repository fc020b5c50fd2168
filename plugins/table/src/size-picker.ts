import type { RichText } from "inkframe/core";
import { type Anchor, createButton, createGrid, h, openPopup } from "inkframe/ui";
import { openCustomSize } from "./dialogs.js";
import { messages } from "./messages.js";

const SIDE = 8;

/** A grid of sizes that lights up as far as the pointer or the focus. */
export function openSizePicker(editor: RichText, anchor: Anchor): void {
  const t = editor.translator(messages);
  const cells = Array.from({ length: SIDE * SIDE }, (_, index) => {
    const size = { rows: Math.floor(index / SIDE) + 1, columns: (index % SIDE) + 1 };
    return { ...size, label: t("size", size) };
  });
  const status = h("span", { class: "hint", "aria-hidden": "true" });
  const grid = createGrid({
    label: t("insertTable"),
    columns: SIDE,
    cells,
    onHighlight({ rows, columns, label }) {
      status.textContent = label;
      cells.forEach((cell, index) => {
        grid.children[index]?.classList.toggle("within", cell.rows <= rows && cell.columns <= columns);
      });
    },
    onPick(size) {
      popup.close();
      editor.execCommand("insertTable", size);
    },
  });
  const pickCustom = (): void => {
    popup.close();
    openCustomSize(editor);
  };
  const foot = h("div", { class: "row spread" }, status, createButton(t("customSize"), pickCustom, "quiet"));
  const panel = h("div", { class: "panel table-size", role: "dialog", "aria-label": t("insertTable") }, grid, foot);
  const popup = openPopup(editor, panel, { anchor });
}
