import { addStyle, all, attribute, makeHeading, removeAll, unwrap } from "../dom.js";
import type { Source } from "../source.js";

const marker = "[id^=docs-internal-guid]";

export const googleDocs: Source = {
  marker,
  prepare(root) {
    // Everything comes inside a `<b>` that is not bold.
    for (const wrapper of all(root, `b${marker}`)) unwrap(wrapper);
    for (const title of all(root, 'p:not(li *,td *)>[style*="font-size:26pt"]:only-child'))
      makeHeading(title.parentElement as HTMLElement, "1");
    for (const item of all(root, "li[role=checkbox]")) {
      removeAll(item, ":scope>img");
      (item.querySelector("p") ?? item).prepend(attribute(item, "aria-checked") === "true" ? "☑ " : "☐ ");
    }
    // Docs keeps white space, yet writes every line break as `<br>`: a newline was added on the way here.
    for (const run of all(root, "li[style],span[style]")) {
      if (run.localName === "li" || run.textContent.includes("\n")) addStyle(run, "white-space:normal");
    }
  },
};
