import { all, attribute, create, moveChildren } from "../dom.js";
import { MONOSPACE } from "../inline-format.js";
import type { Styles } from "../styles.js";

/** Code editors copy one block that keeps its white space, in a typewriter font. Returns whether this is one. */
export function prepareCode(root: HTMLElement, styles: Styles): boolean {
  const [block, another] = all(root, ":scope>:not(meta,style)");
  if (!block || another || block.localName !== "div" || block.textContent.trim() !== root.textContent.trim())
    return false;
  const { whiteSpace, fontFamily } = styles.of(block);
  if (whiteSpace !== "pre" || !MONOSPACE.test(fontFamily)) return false;
  // Less than a line is a name or an expression, for a sentence.
  const isPhrase = block.children.length < 2 && !block.textContent.includes("\n") && !block.querySelector("br");
  const code = create(root, isPhrase ? "code" : "pre", { style: attribute(block, "style") });
  if (isPhrase) code.append(block.textContent);
  else moveChildren(block, code);
  root.replaceChildren(code);
  return true;
}
