// Just enough of HTML's tokeniser to change a string before it is parsed. Nothing's safety rests on it.

const RAW_CONTENT = /^(script|style|textarea|title|iframe|xmp|noembed|noframes)$/i;

export interface Rewriter {
  /** Gets each stretch between tags, but not the inside of a comment or of an element such as `<style>`. */
  text?(text: string): string;
  /** Gets each start tag, whole. */
  startTag?(tag: string, name: string): string;
}

function find(pattern: RegExp, html: string, from: number): RegExpExecArray | null {
  pattern.lastIndex = from;
  return pattern.exec(html);
}

function after(html: string, mark: string, from: number): number {
  const at = html.indexOf(mark, from);
  return at < 0 ? html.length : at + mark.length;
}

function endOfTag(html: string, from: number): number {
  for (let at = from; ; ) {
    const stop = find(/=\s*(["'])|>/g, html, at);
    if (!stop) return html.length;
    at = stop.index + stop[0].length;
    if (!stop[1]) return at;
    at = after(html, stop[1], at);
  }
}

/** Takes time in proportion to the length. */
export function rewriteHTML(html: string, { text = (same) => same, startTag = (same) => same }: Rewriter): string {
  let result = "";
  for (let at = 0; ; ) {
    const found = find(/<(?:!--|(\/?)([a-z][^\s/>]*))/gi, html, at);
    result += text(html.slice(at, found?.index));
    if (!found) return result;
    const { index, 0: opening, 1: slash, 2: name } = found;
    at = name ? endOfTag(html, index + opening.length) : after(html, "-->", index + 2);
    const piece = name && !slash ? startTag(html.slice(index, at), name) : html.slice(index, at);
    result += piece;
    if (!name || slash || !RAW_CONTENT.test(name) || piece.endsWith(`</${name}>`)) continue;
    const end = find(new RegExp(`</${name}`, "gi"), html, at)?.index ?? html.length;
    result += html.slice(at, end);
    at = end;
  }
}
