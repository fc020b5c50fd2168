import { all, unwrap } from "../dom.js";
import type { Source } from "../source.js";

/** Excel and Google Sheets. Their class rules are read by the shared steps. */
export const spreadsheet: Source = {
  marker: "meta[content^=Excel],td[class^=xl],google-sheets-html-origin,[data-sheets-root],[data-sheets-value]",
  prepare(root) {
    // Excel hides the part of a value that its column is too narrow for.
    for (const clipped of all(root, 'td span[style="display:none"]')) unwrap(clipped);
  },
};
