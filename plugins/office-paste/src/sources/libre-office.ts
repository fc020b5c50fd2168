import { all, wrapChildren } from "../dom.js";
import type { Source } from "../source.js";

export const libreOffice: Source = {
  marker: "meta[content^=LibreOffice],meta[content^=OpenOffice]",
  prepare(root) {
    for (const note of all(root, "a.sdfootnotesym,a.sdendnotesym")) wrapChildren(note, "sup");
  },
};

/** LibreOffice gives a shaded cell two style attributes, and a parser would drop the second, which has the borders. */
export const joinRepeatedStyles = (html: string): string =>
  html.includes('<meta name="generator" content="LibreOffice')
    ? html.replace(/( style="[^"]*)" style="/g, "$1;")
    : html;
