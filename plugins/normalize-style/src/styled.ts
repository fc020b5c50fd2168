// Only elements whose whole effect is known are rewritten. A class, an id or an unfamiliar property may matter to the
// site's style sheet or interact with the rest, so an element that has one is left as it is.

/** Properties and their values, in source order. */
export type Declarations = Map<string, string>;

const KNOWN = /^(color|background-color|font-(family|size|style|weight)|text-decoration)$/;
/** Their meaning depends on the elements around. */
const CONTEXTUAL = /!|\(.*\(|var\(|currentcolor|inherit|initial|unset|revert/i;
const LINES = /^(underline|line-through|overline)( (underline|line-through|overline))*$/i;

export const isHTML = (element: Element): boolean => element.namespaceURI === "http://www.w3.org/1999/xhtml";

/** Whether such an element shows at all depends on its attributes. */
const isBlank = (element: Element): boolean =>
  !element.firstElementChild && !/[^ \t\n]/.test(element.textContent ?? "");

/** The element's inline style, or null if it has anything else. `others` are the attributes that the caller reads. */
export function declarationsOf(element: Element, others: readonly string[] = []): Declarations | null {
  if (isBlank(element) || element.getAttributeNames().some((name) => name !== "style" && !others.includes(name)))
    return null;
  const declarations: Declarations = new Map();
  for (const piece of element.getAttribute("style")?.split(";") ?? []) {
    if (!piece.trim()) continue;
    const [, name = "", value = ""] = /^\s*([\w-]+)\s*:\s*(.*?)\s*$/s.exec(piece) ?? [];
    const property = name.toLowerCase();
    if (!KNOWN.test(property) || CONTEXTUAL.test(value) || !CSS.supports(property, value)) return null;
    if (property === "text-decoration" && !LINES.test(value)) return null;
    declarations.set(property, value);
  }
  return declarations;
}

/** Replaces `element` with nested elements around its children. The outermost has the declarations. */
export function rewrite(element: Element, tags: readonly string[], declarations: Declarations): void {
  let inner: Node = element.ownerDocument.createDocumentFragment();
  const replacement = inner;
  tags.forEach((tag, depth) => {
    const next = element.ownerDocument.createElement(tag);
    // A content security policy refuses the attribute, but not the object model.
    if (!depth) for (const [property, value] of declarations) next.style.setProperty(property, value);
    inner = inner.appendChild(next);
  });
  while (element.firstChild) inner.appendChild(element.firstChild);
  element.replaceWith(replacement);
}
