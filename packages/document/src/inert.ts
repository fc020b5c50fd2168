interface HTMLPolicy {
  createHTML(html: string): string;
}
interface PolicyFactory {
  createPolicy(name: string, rules: HTMLPolicy): HTMLPolicy;
}

let policy: HTMLPolicy | undefined;
let sharedDocument: Document | undefined;

/** Passes Trusted Types under the policy name `inkframe`. Only for inert parsing, sanitised HTML and constants. */
export function trustedHTML(html: string): string {
  const factory = (globalThis as { trustedTypes?: PolicyFactory }).trustedTypes;
  policy ??= factory?.createPolicy("inkframe", { createHTML: (text) => text });
  return policy ? policy.createHTML(html) : html;
}

/** A document with no window: its elements load nothing, run nothing and are not upgraded. It stays empty. */
export function inertDocument(): Document {
  sharedDocument ??= document.implementation.createHTMLDocument("");
  return sharedDocument;
}

/** Parses HTML as the content of a detached, inert `<body>` or `<html>`. The result is not sanitised. */
export function parseInert(html: string, context: "body" | "html" = "body"): HTMLElement {
  const root = inertDocument().createElement(context);
  root.innerHTML = trustedHTML(html);
  return root;
}
