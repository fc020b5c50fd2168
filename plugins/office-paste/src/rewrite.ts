// The shared step. It reads the source as a browser would show it, and writes a new tree that has only what was asked
// for. So nothing of the source's markup gets through by being unknown, and an unknown element still gives its text.
import { HEADINGS, parseInert, tagSet } from "inkframe/document";
import { containerAttributes, lineStyle } from "./block-format.js";
import { type AttributeValues, all, attribute, create, isElement, setAttributes, unwrap } from "./dom.js";
import { type InlineFormat, inlineFormat, type Policy } from "./inline-format.js";
import { isShown, type Run, throughout, trimEnd, writeRuns } from "./line.js";
import { declare, pixels } from "./styles.js";

const UNSEEN = tagSet("style script title meta link template noscript xml");
/** Those whose only paragraph needs no element of its own. */
const ITEMS = tagSet("li td th caption dt dd figure figcaption summary");
const FRAMES = tagSet("ul ol dl table thead tbody tfoot tr colgroup col");
const CONTAINERS = new Set([...ITEMS, ...FRAMES, ...tagSet("blockquote details")]);
const LINES = new Set([...HEADINGS, "p", "pre", "address"]);
const DIVISIONS = tagSet("div center section article header footer main nav aside form fieldset legend hgroup");
const EMBEDS = tagSet("iframe video audio svg math input select textarea");
const PAGE_BREAK = '<hr class="dijitEditorPageBreak" style="page-break-after: always; border: 0;">';
/** Longer lines in a typewriter font are prose. */
const LONGEST_CODE_LINE = 120;

/** What the source's ancestors say about the text at some place. */
interface Context {
  readonly format: InlineFormat;
  /** Where blocks go, and the direction that they have there without an attribute. */
  readonly parent: HTMLElement;
  readonly parentDir: string;
  /** The element that a line of text becomes. */
  readonly tag: string;
  readonly style?: string;
  readonly align?: string;
  readonly dir?: string;
  readonly whiteSpace?: string;
  readonly inList?: boolean;
}

function tagOf(element: Element): string {
  if (element.localName === "li" && element.parentElement?.localName === "li") return "div";
  const heading = `h${attribute(element, "aria-level")}`;
  return attribute(element, "role") === "heading" && HEADINGS.has(heading) ? heading : element.localName;
}

function copyImage(image: Element, style: CSSStyleDeclaration): Element {
  const size = (name: "width" | "height"): string =>
    String(Math.round(pixels(style[name]) || Number(attribute(image, name).replace("px", ""))) || "");
  const copy = create(image, "img", { src: attribute(image, "src"), title: attribute(image, "title") });
  if (image.hasAttribute("alt")) copy.setAttribute("alt", attribute(image, "alt"));
  return setAttributes(copy, {
    width: size("width"),
    height: size("height"),
  });
}

/** `<li><p>a</p></li>` says no more than `<li>a</li>`. */
function unwrapOnlyParagraph(item: HTMLElement): void {
  const [first, ...others] = item.children;
  if (first?.localName !== "p" || !others.every((other) => other.matches("ul,ol,figcaption"))) return;
  setAttributes(item, { id: first.id, dir: attribute(first, "dir"), style: attribute(first, "style") });
  unwrap(first);
}

export function rewrite(root: HTMLElement, policy: Policy, textDir: string): HTMLElement {
  const { styles, keep, authored } = policy;
  const output = create(root, "body");
  const linkTargets = new Set(all(root, 'a[href*="#"]').map((link) => attribute(link, "href").split("#")[1]));
  let runs: Run[] = [];
  /** Whether a space here would collapse into what is before it. */
  let afterSpace = false;
  let hasBlocks = false;
  let afterBlankLine = false;

  const dirAttribute = ({ dir, parentDir }: Context): AttributeValues => ({ dir: dir === parentDir ? "" : dir });

  function add(content: Run["content"], { format }: Context): void {
    if (content) runs.push({ content, format });
    afterSpace = content === "\n";
  }

  function addText(text: string, context: Context): void {
    if (context.tag === "pre" || /^(pre|break)/.test(context.whiteSpace ?? "")) {
      add(context.tag === "pre" ? text : text.replaceAll("\t", "    ").replace(/ (?= )/g, "\u00a0"), context);
      return;
    }
    const collapsed = text.replace(/[ \t\r\n]+/g, " ").slice(afterSpace && /^[ \t\r\n]/.test(text) ? 1 : 0);
    if (!collapsed) return;
    add(collapsed, context);
    afterSpace = collapsed.endsWith(" ");
  }

  /** Word processors have no element for code: it is short paragraphs, all in a typewriter font. */
  function isCode({ tag, parent }: Context): boolean {
    if (!authored || tag !== "p" || parent !== output || !throughout(runs, ({ wrappers }) => wrappers.code))
      return false;
    const text = runs.map(({ content }) => (typeof content === "string" ? content : "\ufffc")).join("");
    return (
      text !== "" && !text.includes("\ufffc") && text.split("\n").every((line) => line.length <= LONGEST_CODE_LINE)
    );
  }

  function endLine(context: Context): void {
    const { parent, tag, dir, align = "" } = context;
    const isBlankLine = runs.length > 0 && !FRAMES.has(parent.localName);
    trimEnd(runs);
    if (isCode(context)) {
      const previous = parent.lastElementChild;
      const pre = previous?.localName === "pre" ? previous : parent.appendChild(create(root, "pre"));
      if (pre === previous) pre.append(afterBlankLine ? "\n\n" : "\n");
      for (const run of runs) run.content = (run.content as string).replaceAll("\u00a0", " ");
      writeRuns(pre, runs, ["code", "color", "background-color"]);
    } else if (runs.length || (keep && isBlankLine)) {
      const aligned = /center|justify/.exec(align) ?? (dir === "rtl" ? /left/ : /right/).exec(align);
      const style = declare({ "text-align": aligned?.[0] }) + (context.style ?? "");
      const block = parent.appendChild(create(root, tag, { ...dirAttribute(context), style }));
      const implied: string[] = [];
      const isHeading = HEADINGS.has(tag);
      if ((isHeading || parent.localName === "th") && throughout(runs, ({ wrappers }) => wrappers.strong))
        implied.push("strong");
      // A colour that the whole heading has is its style's.
      const color = runs[0]?.format.css.color;
      if (!keep && isHeading && throughout(runs, ({ css, shaded }) => css.color === color && !shaded))
        implied.push("color");
      if (!keep && tag === "pre") implied.push("color", "background-color");
      writeRuns(block, runs, implied);
      if (!runs.length) block.append(create(root, "br"));
    }
    afterBlankLine = !runs.length && (isBlankLine || afterBlankLine);
    runs = [];
    afterSpace = hasBlocks = true;
  }

  function addRule(rule: Node, context: Context): void {
    if (!runs.some(isShown)) runs = [];
    endLine(context);
    context.parent.append(rule);
  }

  /** A bookmark stays if a link leads to it or an author named it. Programs start their own with an underscore. */
  function idOf(element: Element): string {
    const isAnchor = element.localName === "a";
    const id = (isAnchor && attribute(element, "name")) || attribute(element, "id");
    return linkTargets.has(id) || (isAnchor && !element.hasAttribute("href") && !/^(_|OLE_LINK)/.test(id)) ? id : "";
  }

  function visitBlock(element: Element, tag: string, style: CSSStyleDeclaration, outer: Context, inner: Context): void {
    // Only a paragraph of the source's can be a blank line: not the white space between two.
    if (!runs.some((run) => isShown(run) || run.content === "\n")) runs = [];
    endLine(outer);
    const { parent } = outer;
    const before = parent.lastElementChild;
    let context = { ...inner, dir: style.direction || inner.dir };
    // A cell does not take the alignment of what is around its table.
    context.align = style.textAlign || (tag === "center" ? tag : tag === "table" ? "" : inner.align);
    if (CONTAINERS.has(tag)) {
      const container = create(root, tag, { ...containerAttributes(element, style, policy), ...dirAttribute(context) });
      const inList = inner.inList || tag === "li";
      context = {
        ...context,
        parent: parent.appendChild(container),
        parentDir: context.dir ?? outer.parentDir,
        tag: "p",
        style: "",
        inList,
      };
    } else if (LINES.has(tag)) {
      context.style = lineStyle(element, style, inner.inList === true, policy);
      if (tag !== "p") context.tag = tag;
    }
    visitChildren(element, context);
    endLine(context);
    if (ITEMS.has(tag)) unwrapOnlyParagraph(context.parent);
    const made = before ? before.nextElementSibling : parent.firstElementChild;
    if (made && !made.id) setAttributes(made as HTMLElement, { id: idOf(element) });
  }

  function visitElement(element: Element, outer: Context): void {
    const tag = tagOf(element);
    const style = styles.of(element);
    const breaksPage = [style.pageBreakBefore, tag === "hr" && style.pageBreakAfter].includes("always");
    if (breaksPage && !FRAMES.has(outer.parent.localName)) addRule(parseInert(PAGE_BREAK).firstChild as Node, outer);
    if (UNSEEN.has(tag) || style.display === "none" || element.hasAttribute("hidden")) return;
    if ((breaksPage && /^[bh]r$/.test(tag)) || (!keep && /^col(group)?$/.test(tag))) return;

    const isBlock =
      CONTAINERS.has(tag) || LINES.has(tag) || DIVISIONS.has(tag) || /^(block|flex|grid)$/.test(style.display);
    // Any other block's background goes behind its text, whose colour may need it.
    const showsShading = LINES.has(tag) || /^t(able|[rdh])$/.test(tag) || (isBlock && !keep);
    const format = inlineFormat(outer.format, element, style, showsShading, policy);
    const context = {
      ...outer,
      format,
      whiteSpace: style.whiteSpace || style.getPropertyValue("white-space-collapse") || outer.whiteSpace,
    };
    if (tag === "br") add("\n", context);
    else if (tag === "hr") addRule(create(root, tag), outer);
    else if (tag === "img") add(copyImage(element, style), outer);
    else if (EMBEDS.has(tag)) {
      for (const name of ["class", "style"]) element.removeAttribute(name);
      add(element, outer);
    } else if (isBlock && outer.tag === "pre") {
      // Highlighters put each line of code in a block.
      visitChildren(element, context);
      if (!String(runs.at(-1)?.content).endsWith("\n")) add("\n", context);
    } else if (isBlock) visitBlock(element, tag, style, outer, context);
    else {
      const id = idOf(element);
      const link = format.wrappers.a;
      if (id && tag === "a" && link)
        context.format = { ...format, wrappers: { ...format.wrappers, a: ["a", { ...link[1], id }] } };
      else if (id) runs.push({ content: create(root, "a", { id }), format: { wrappers: {}, css: {} } });
      visitChildren(element, context);
    }
  }

  function visitChildren(element: Element, context: Context): void {
    for (const node of [...element.childNodes]) {
      if (isElement(node)) visitElement(node, context);
      if (node.nodeType !== 3) continue;
      const text = node.nodeValue as string;
      // The lines of a clipboard's own wrapping are no part of what was copied.
      const isWrapping = element === root && text.includes("\n") && !text.trim();
      if (!isWrapping || (runs.length && (node as Text).nextElementSibling)) addText(text, context);
    }
  }

  const context: Context = {
    format: { wrappers: {}, css: {} },
    parent: output,
    parentDir: textDir === "rtl" ? "" : "ltr",
    tag: "p",
  };
  visitChildren(root, context);
  // Part of a line stays inline, with the spaces at its ends.
  if (hasBlocks) endLine(context);
  else writeRuns(output, runs, []);

  return output;
}
