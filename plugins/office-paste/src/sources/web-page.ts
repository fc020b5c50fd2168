import { addStyle, all, removeAll } from "../dom.js";
import type { Styles } from "../styles.js";

/**
 * Web pages, and programs that are made of them, such as Slack. When a browser copies, it writes the inherited style
 * onto each outermost element. The colours that most of the text has there are the page's, and nobody's choice.
 */
export function prepareWebPage(root: HTMLElement, styles: Styles): void {
  removeAll(root, "svg[aria-hidden=true]");
  // Browsers harden the spaces at the ends of the pieces that they copy.
  for (const span of all(root, "span:not([style],:has(*))")) if (span.textContent === "\u00a0") span.replaceWith(" ");
  const outermost = all(root, '[style*="orphans:"],[style*="word-spacing:"]');
  for (const property of ["color", "background-color"]) {
    const declared = (element: Element): string => styles.of(element).getPropertyValue(property);
    const lengths = new Map<string, number>();
    let usual = "";
    for (const element of outermost) {
      const value = declared(element);
      const length = (lengths.get(value) ?? 0) + element.textContent.length;
      lengths.set(value, length);
      if (length > (lengths.get(usual) ?? 0)) usual = value;
    }
    for (const element of all(root, "[style]")) {
      if (usual && declared(element) === usual) addStyle(element, `${property}:initial`);
    }
  }
}
