import type { RichText } from "inkframe/core";
import chromeCSS from "./chrome.css?inline";
import { h } from "./dom.js";

const NOTICE_TIME = 7000;
const sheets = new WeakMap<Document, CSSStyleSheet>();

/** A constructed sheet passes a strict content security policy, and serves every editor in its document. */
function sheetFor(doc: Document): CSSStyleSheet {
  let sheet = sheets.get(doc);
  if (!sheet) {
    sheet = new (doc.defaultView ?? window).CSSStyleSheet();
    sheet.replaceSync(chromeCSS);
    sheets.set(doc, sheet);
  }
  return sheet;
}

/** What surrounds the frame. It is in a shadow root, out of reach of the page's CSS and of its form. */
export class Chrome {
  /** Above the content. */
  readonly header = h("div");
  private readonly notices = h("div", { class: "notices", role: "status" });

  constructor(editor: RichText) {
    const box = h("div", { class: "chrome", part: "chrome" }, this.header, h("slot"), this.notices);
    const root = editor.domNode.attachShadow({ mode: "open" });
    root.adoptedStyleSheets = [sheetFor(editor.domNode.ownerDocument)];
    root.append(box);
    const showState = (): void => {
      box.classList.toggle("focused", editor.focused);
      box.classList.toggle("disabled", editor.disabled);
    };
    for (const name of ["focus", "blur", "displayChanged"] as const) editor.on(name, showState);
    editor.on("notice", (message) => this.showNotice(message));
  }

  private showNotice(message: string): void {
    const notice = h("div", { class: "notice" }, message);
    this.notices.replaceChildren(notice);
    setTimeout(() => notice.remove(), NOTICE_TIME);
  }
}
