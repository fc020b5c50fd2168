import type { Removal } from "inkframe/document";

const MARKERS = ["data-inkframe", "data-inkframe-type", "data-dojo-type", "dojotype"];
const MARKER_CLASS = /^dojo-(editor|richtext)$/i;

/** Removes what would make the parser or auto-start act on an element. */
export function removeMarkers(root: Element): Removal[] {
  const removals: Removal[] = [];
  for (const element of root.querySelectorAll(`${MARKERS.map((name) => `[${name}]`).join()},[class*=dojo- i]`)) {
    const tag = element.localName;
    for (const attribute of MARKERS.filter((name) => element.hasAttribute(name))) {
      removals.push({ kind: "attribute", tag, attribute, value: element.getAttribute(attribute) ?? "" });
      element.removeAttribute(attribute);
    }
    for (const value of [...element.classList].filter((name) => MARKER_CLASS.test(name))) {
      removals.push({ kind: "attribute", tag, attribute: "class", value });
      element.classList.remove(value);
    }
  }
  return removals;
}
