import { addStyle, all, create, makeHeading, removeAll, unwrap } from "../dom.js";
import type { Source } from "../source.js";

export const wordOnline: Source = {
  marker: ".TextRun,.OutlineElement",
  prepare(root) {
    removeAll(root, ".WACAltTextDescribedBy,.TrackChangeTextDeletionMarker,.LineBreakBlob>span");
    for (const inserted of all(root, ".TrackChangeTextInsertion")) inserted.removeAttribute("style");
    for (const blob of all(root, ".PageBreakBlob"))
      blob.replaceWith(create(root, "br", { style: "break-before:page" }));
    for (const title of all(root, "p [data-ccp-parastyle=Title]")) makeHeading(title.closest("p") as HTMLElement, "1");

    // The rule that keeps runs of spaces is in a style sheet that is not copied.
    for (const run of all(root, ".NormalTextRun"))
      if (run.textContent.startsWith("  ")) addStyle(run, "white-space:pre-wrap");

    // Each item comes in a list of its own, which says how deep it is. Pages are wrappers, and cut across lists.
    for (const wrapper of all(root, "div:has(>.ListContainerWrapper):not(td>*),.ListContainerWrapper")) unwrap(wrapper);
  },
};
