import { listTypeOf } from "../block-format.js";
import { all, attribute, create, makeHeading, moveChildren, removeAll, unwrap } from "../dom.js";
import { type FlatItem, nestItems } from "../lists.js";
import type { Source } from "../source.js";

export const wordOnline: Source = {
  marker: ".TextRun,.OutlineElement",
  prepare(root, styles) {
    // EOP is the paragraph mark.
    removeAll(root, ".EOP,.WACAltTextDescribedBy,.TrackChangeTextDeletionMarker,.LineBreakBlob>span");
    for (const inserted of all(root, ".TrackChangeTextInsertion")) inserted.removeAttribute("style");
    for (const blob of all(root, ".PageBreakBlob"))
      blob.replaceWith(create(root, "br", { style: "break-before:page" }));
    for (const title of all(root, "p [data-ccp-parastyle=Title]")) makeHeading(title.closest("p") as HTMLElement, "1");

    // Each item comes in a list of its own, which says how deep it is. Pages are wrappers, and cut across lists.
    for (const wrapper of all(root, "div:has(>.ListContainerWrapper):not(td>*),.ListContainerWrapper")) unwrap(wrapper);
    const items = new Map<Element, FlatItem>();
    for (const list of all(root, ":is(ul,ol):has(>[data-aria-level])")) {
      const type = list.localName === "ol" ? listTypeOf(list, { styles }) : null;
      let value = type === null ? Number.NaN : Number(attribute(list, "start") || 1);
      for (const item of [...list.children]) {
        const block = create(root, "div", { dir: styles.of(item).direction });
        const level = Number(attribute(item, "data-aria-level"));
        moveChildren(item, block);
        list.before(block);
        items.set(block, { id: attribute(item, "data-listid"), level, indent: 0, type, value: value++ });
      }
      list.remove();
    }
    nestItems(items, styles);
  },
};
