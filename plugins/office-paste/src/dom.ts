// Small operations on the inert tree.

/** An attribute whose value is empty or missing is left out. */
export type AttributeValues = Readonly<Record<string, string | null | undefined>>;

export const isElement = (node: Node): node is HTMLElement => node.nodeType === 1;

export const all = (root: Element, selector: string): HTMLElement[] => [
  ...root.querySelectorAll<HTMLElement>(selector),
];

export const attribute = (element: Element, name: string): string => element.getAttribute(name) ?? "";

export const isBlank = (element: Element): boolean =>
  !element.textContent.trim() && !element.querySelector("img,hr,td,[style*=page-break]");

export function removeAll(root: Element, selector: string): void {
  for (const element of all(root, selector)) element.remove();
}

export function setAttributes(element: HTMLElement, attributes: AttributeValues): HTMLElement {
  for (const [name, value] of Object.entries(attributes)) {
    if (!value) continue;
    // A content security policy refuses the attribute, and allows this.
    if (name === "style") element.style.cssText += value;
    else element.setAttribute(name, value);
  }
  return element;
}

/** Makes an element in the same inert document as `near`. */
export const create = (near: Element, tag: string, attributes: AttributeValues = {}): HTMLElement =>
  setAttributes(near.ownerDocument.createElement(tag), attributes);

/** Adds to the style attribute, which under a content security policy `element.style` does not hold. */
export function addStyle(element: HTMLElement, declarations: string): void {
  element.style.cssText = `${attribute(element, "style")};${declarations}`;
}

export function moveChildren(from: Element, to: Element): void {
  while (from.firstChild) to.append(from.firstChild);
}

export function unwrap(element: Element): void {
  while (element.firstChild) element.before(element.firstChild);
  element.remove();
}

/** Puts a new element between `element` and its children. */
export function wrapChildren(element: Element, tag: string): void {
  const wrapper = create(element, tag);
  moveChildren(element, wrapper);
  element.append(wrapper);
}

export const makeHeading = (element: HTMLElement, level: string): HTMLElement =>
  setAttributes(element, { role: "heading", "aria-level": level });
