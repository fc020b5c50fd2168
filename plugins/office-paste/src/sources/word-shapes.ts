// Word describes each picture, drawing and text box in VML inside a comment, and follows it with an image of it.
import { parseInert } from "inkframe/document";
import { all, attribute, create, moveChildren } from "../dom.js";

/** Brings out the text of text boxes, and notes on each image which picture of the RTF flavour it shows. */
export function readShapes(root: HTMLElement): void {
  const shapes = new Map<string, Element>();
  const comments = root.ownerDocument.createTreeWalker(root, NodeFilter.SHOW_COMMENT);
  while (comments.nextNode()) {
    const vml = comments.currentNode.nodeValue as string;
    if (vml.startsWith("[if gte vml")) for (const shape of all(parseInert(vml), "[id]")) shapes.set(shape.id, shape);
  }

  // Word places floating shapes with tables and positioned spans.
  const floating = new Set(all(root, "img[align],[style*=vglayout] img"));
  for (const layout of all(root, "[style*=vglayout],table[align=left]:not([class]):has([v\\:shapes])")) {
    if (!layout.textContent.trim()) layout.replaceWith(...all(layout, "img"));
  }
  const texts = new Map<Element, Element>();
  /** The text of a box goes after the paragraph that the box is anchored in. */
  const textAfter = (image: Element): Element => {
    const anchor = image.closest("p,h1,h2,h3,h4,h5,h6") ?? image;
    const text = texts.get(anchor) ?? create(root, "div");
    if (!texts.has(anchor)) anchor.after(text);
    texts.set(anchor, text);
    return text;
  };
  for (const image of all(root, "img")) {
    const [id = ""] = attribute(image, "v:shapes").split(" ");
    const shape = shapes.get(id);
    shapes.delete(id);
    const boxes = shape ? all(shape, "v\\:textbox") : [];
    for (const box of boxes) moveChildren(box.querySelector("div") ?? box, textAfter(image));
    if (boxes.length) image.remove();
    else if (shape) {
      const number = (attribute(shape, "o:spid") || shape.id).replace("_x0000_", "");
      image.dataset.shape = shape.querySelector("v\\:imagedata") ? number : "drawing";
    } else if (floating.has(image) && attribute(image, "src").startsWith("file:")) {
      // Without the VML, all that is left of a box is a description: the name of its shape, a colon, and its text.
      const text = /^[^:]+: ([^\\]+)$/.exec(attribute(image, "alt"))?.[1];
      if (!text) continue;
      textAfter(image).appendChild(create(root, "p")).append(text);
      image.remove();
    }
  }
}
