import { all, attribute, create, makeHeading, removeAll, unwrap, wrapChildren } from "../dom.js";
import type { Source } from "../source.js";
import { readWordLists } from "./word-lists.js";
import { readShapes } from "./word-shapes.js";

/** Word for Windows and Mac, and Outlook. Some browsers pass on no head, and some not even the classes. */
export const word: Source = {
  marker:
    'meta[content^=Word],[class^=Mso],[style*="mso-"],o\\:p,p[style*="text-indent"] :is([style*="font:7.0pt"],[style*="font: 7pt"])',
  prepare(root, styles, items) {
    readShapes(root);
    // Tracked changes come in as accepted, and reviewers' comments stay behind.
    removeAll(root, "del,.msoDel,.MsoCommentReference,.msocomanchor,[style*=comment-list]");
    for (const inserted of all(root, "ins,.msoIns")) unwrap(inserted);
    for (const reference of all(root, "a[style*=note-id]")) wrapChildren(reference, "sup");
    for (const leader of all(root, "[style*=mso-tab-count][style*=dotted]")) leader.replaceWith(" ");
    for (const title of all(root, "p.MsoTitle")) makeHeading(title, "1");
    for (const heading of all(root, "p[style*=mso-outline-level]"))
      makeHeading(heading, /outline-level:\s*(\d)/.exec(attribute(heading, "style"))?.[1] ?? "");
    for (const paragraph of all(root, "p.MsoQuote,p.MsoIntenseQuote")) {
      const previous = paragraph.previousElementSibling;
      const quote = previous?.localName === "blockquote" ? previous : create(root, "blockquote");
      if (quote !== previous) paragraph.before(quote);
      paragraph.removeAttribute("class");
      quote.append(paragraph);
    }
    readWordLists(root, styles, items);
  },
};
