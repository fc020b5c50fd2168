export interface Picture {
  /** Word's number for it, after `i` if it is in a line and `s` if it floats, as in the HTML flavour. */
  readonly shape: string;
  /** Empty for a format that browsers cannot show. */
  readonly type: string;
  readonly hex: string;
}

/** Groups whose pictures the HTML does not have: fallbacks for old readers, bullets, headers and footers. */
const SKIPPED = /^(nonshppict|shprslt|listpicture|(header|footer)[lrf]?)$/;

/** The pictures in the text of an RTF document, in order. */
export function readPictures(rtf: string): Picture[] {
  const pictures: Picture[] = [];
  let depth = 0;
  let skippedDepth = Infinity;
  let pictureDepth = -1;
  let shape = "";
  let type = "";
  let hex = "";
  for (const [token, word = "", number] of rtf.matchAll(/\\([a-z]+)(-?\d*)|\\.|[{}]|[^\\{}]+/gs)) {
    if (token === "{") depth++;
    else if (token === "}") {
      if (depth === pictureDepth) {
        pictures.push({ shape, type, hex });
        pictureDepth = -1;
        shape = type = hex = "";
      }
      if (depth-- === skippedDepth) skippedDepth = Infinity;
    } else if (depth >= skippedDepth) continue;
    else if (SKIPPED.test(word)) skippedDepth = depth;
    else if (word === "pict") pictureDepth = depth;
    else if (word === "shplid") shape = (pictureDepth < 0 ? "s" : "i") + number;
    else if (/^(png|jpeg)blip$/.test(word)) type = word.slice(0, -4);
    else if (depth === pictureDepth && !token.startsWith("\\")) hex += token;
  }
  return pictures;
}

/** A `data:` URL, or `""` if the picture cannot be shown. */
export function pictureURL({ type, hex }: Picture): string {
  const digits = hex.replace(/\s/g, "");
  if (!type || !digits || /[^\da-f]/i.test(digits)) return "";
  let bytes = "";
  for (let at = 0; at < digits.length; at += 2)
    bytes += String.fromCharCode(Number.parseInt(digits.slice(at, at + 2), 16));
  return `data:image/${type};base64,${btoa(bytes)}`;
}
