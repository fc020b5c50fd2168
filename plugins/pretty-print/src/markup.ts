// Spells tags, text and whole subtrees. It adds and removes no white space.
import { invalidArgument, parseInert, tagSet, VOID } from "inkframe/document";

/** Characters, and the names of the entities that are written for them. */
export type EntityMap = readonly (readonly [character: string, name: string])[];

const ALWAYS: EntityMap = [
  ["&", "amp"],
  ["<", "lt"],
  [">", "gt"],
  ["\u00a0", "nbsp"],
  ["\r", "#13"],
];
/** Their content is not parsed as text, or is not among their children. */
const OPAQUE = tagSet("style script iframe noembed noframes xmp template");
const DROPS_FIRST_NEWLINE = tagSet("pre listing textarea");

export const isElement = (node: Node): node is Element => node.nodeType === 1;
export const isText = (node: Node): node is Text => node.nodeType === 3;
/** The tag of an HTML element, and null for one of SVG or MathML. */
export const htmlTag = ({ namespaceURI, localName }: Element): string | null =>
  namespaceURI === "http://www.w3.org/1999/xhtml" ? localName : null;
/** Several times faster than going through `childNodes`. */
export function childrenOf(parent: Node): Node[] {
  const children: Node[] = [];
  for (let child = parent.firstChild; child; child = child.nextSibling) children.push(child);
  return children;
}

export const isOpaque = (element: Element): boolean => OPAQUE.has(htmlTag(element));

/** An entity that stood for anything but its character would change the text. */
function checkEntityMap(entityMap: EntityMap): void {
  const expected = 'a list of pairs such as ["©", "copy"]';
  if (!Array.isArray(entityMap)) throw invalidArgument("entityMap", expected, entityMap);
  for (const pair of entityMap) {
    const [character, name] = Array.isArray(pair) ? pair : [];
    if (!/^#?\w+$/.test(name) || parseInert(`&${name};`).textContent !== character || [...character].length !== 1)
      throw invalidArgument("entityMap", expected, String(pair));
  }
}

export class Speller {
  private readonly entities: ReadonlyMap<string, string>;

  constructor(
    entityMap: EntityMap,
    private readonly xhtml: boolean,
  ) {
    checkEntityMap(entityMap);
    this.entities = new Map([...ALWAYS, ...entityMap]);
  }

  text(text: string): string {
    return text.replace(/[^a-z \n]/giu, (each) => (this.entities.has(each) ? `&${this.entities.get(each)};` : each));
  }

  startTag(element: Element): string {
    const attributes = Array.from(
      element.hasAttributes() ? element.attributes : [],
      ({ name, value }) => ` ${name}="${this.text(value).replaceAll('"', "&quot;")}"`,
    );
    return `<${element.localName}${attributes.join("")}${this.xhtml && VOID.has(htmlTag(element)) ? " /" : ""}>`;
  }

  endTag(element: Element): string {
    return VOID.has(htmlTag(element)) ? "" : `</${element.localName}>`;
  }

  whole(node: Node): string {
    if (isText(node)) return this.text(node.data);
    if (!isElement(node)) return `<!--${node.nodeValue}-->`;
    const inner = isOpaque(node)
      ? node.innerHTML
      : childrenOf(node)
          .map((child) => this.whole(child))
          .join("");
    const guard = DROPS_FIRST_NEWLINE.has(htmlTag(node)) && inner.startsWith("\n") ? "\n" : "";
    return this.startTag(node) + guard + inner + this.endTag(node);
  }
}
