import { isBlock, isVerbatim } from "./layout.js";
import { childrenOf, isElement, isText, type Speller } from "./markup.js";

/** White space in running text. Any run of it shows as one space, so it may be written as a space or a new line. */
interface Gap {
  readonly hasNewline: boolean;
  /** Here the two differ, so it stays what it is. */
  isFixed: boolean;
}
type Piece = string | Gap;

const ZERO_WIDTH_SPACE = "\u200b";
/** A browser may drop a newline beside Chinese or Japanese text or a zero-width space, and keep a space there. */
const JOINS_LINES = /[\u200b\u2e80-\u9fff\uf900-\ufaff\ufe30-\ufe4f\uff00-\uffef\u{20000}-\u{3ffff}]/u;

const isGap = (piece: Piece | undefined): piece is Gap => typeof piece === "object";
const isBlank = (node: Node): boolean => isText(node) && !/[^ \t\n]/.test(node.data);

export interface PrinterOptions {
  readonly indent: string;
  readonly lineLength: number;
  /** Whether comments between blocks get a line each. Not where they stand for server-side tags, which print text. */
  readonly partsComments: boolean;
}

/** Puts each block on a line of its own, and fills lines with running text. */
export class Printer {
  private readonly lines: string[] = [];
  private line = "";
  /** The last text that was read, for the gap that follows it. */
  private lastText = "";
  private gapsSinceText: Gap[] = [];

  constructor(
    private readonly spell: Speller,
    private readonly options: PrinterOptions,
  ) {}

  print(root: Element): string {
    this.writeChildren(root, 0);
    this.startLine(0);
    return this.lines.join("\n");
  }

  private startLine(depth: number): void {
    if (/[^ \t]/.test(this.line)) this.lines.push(this.line);
    this.line = this.options.indent.repeat(depth);
  }

  private writeBlock(block: Element, depth: number): void {
    this.startLine(depth);
    if (isVerbatim(block)) {
      this.line += this.spell.whole(block);
      return;
    }
    this.line += this.spell.startTag(block);
    const children = childrenOf(block);
    if (children.some(isBlock)) {
      this.writeChildren(block, depth + 1);
      this.startLine(depth);
      this.line += this.spell.endTag(block);
    } else {
      this.writeRun(children, depth + 1, this.spell.endTag(block));
    }
  }

  /** Text that opens a block stays beside its start tag, where a style sheet may have put content before it. */
  private writeChildren(parent: Element, depth: number): void {
    let run: Node[] = [];
    let opens = true;
    // In a list item that shows nothing else, Firefox gives a line to white space between comments.
    const partsComments = this.options.partsComments && parent.localName !== "li";
    const endRun = (): void => {
      const onlyComments = run.every((node) => node.nodeType === 8 || isBlank(node));
      for (const nodes of onlyComments && partsComments ? run.map((node) => [node]) : [run]) {
        if (onlyComments || !opens) this.startLine(depth);
        this.writeRun(nodes, depth);
      }
      [run, opens] = [[], false];
    };
    for (const child of childrenOf(parent)) {
      if (isBlock(child)) {
        endRun();
        this.writeBlock(child, depth);
      } else {
        run.push(child);
      }
    }
    endRun();
  }

  /** Writes inline content, less the white space at its ends. Lines after the first start at `depth`. */
  private writeRun(nodes: readonly Node[], depth: number, ending = ""): void {
    const pieces: Piece[] = [];
    this.noteText("");
    for (const node of nodes) this.read(node, pieces);
    if (isGap(pieces.at(-1))) pieces.pop();
    append(pieces, ending);
    pieces.forEach((piece, index) => {
      if (!isGap(piece)) this.line += piece;
      else if (index && this.breaksAt(piece, pieces[index + 1] as string)) this.startLine(depth);
      else if (index) this.line += " ";
    });
  }

  private breaksAt({ hasNewline, isFixed }: Gap, word: string): boolean {
    if (isFixed || this.options.lineLength <= 0) return isFixed && hasNewline;
    return this.line.length - this.line.lastIndexOf("\n") + word.length > this.options.lineLength;
  }

  private noteText(text: string): void {
    if (text.startsWith(ZERO_WIDTH_SPACE)) for (const gap of this.gapsSinceText) gap.isFixed = true;
    this.gapsSinceText = [];
    this.lastText = text;
  }

  /** Adds a node to `pieces`, in which words and gaps alternate. */
  private read(node: Node, pieces: Piece[]): void {
    if (isText(node)) {
      node.data.split(/([ \t\n]+)/).forEach((part, index) => {
        if (index % 2) {
          const gap = { hasNewline: part.includes("\n"), isFixed: JOINS_LINES.test(this.lastText.slice(-2)) };
          pieces.push(gap);
          this.gapsSinceText.push(gap);
        } else if (part) {
          append(pieces, this.spell.text(part));
          this.noteText(part);
        }
      });
    } else if (isElement(node) && !isVerbatim(node)) {
      if (node.localName === "wbr") this.noteText(ZERO_WIDTH_SPACE);
      append(pieces, this.spell.startTag(node));
      for (const child of childrenOf(node)) this.read(child, pieces);
      append(pieces, this.spell.endTag(node));
    } else {
      append(pieces, this.spell.whole(node));
    }
  }
}

function append(pieces: Piece[], html: string): void {
  if (html) pieces.push(typeof pieces.at(-1) === "string" ? pieces.pop() + html : html);
}
