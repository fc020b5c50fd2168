// The entry of `inkframe.full.min.js`: everything, and what a script tag does to its page.

import { defineElement } from "inkframe/element";
import { dojo, Editor } from "inkframe/full";
import { autoStart, parse, ready } from "inkframe/parser";

export * from "inkframe/full";
export { document, pm } from "./for-plugins.js";

/** Dojo's priority for parsing on load. */
const PARSE_PRIORITY = 100;
const { allowFunctions, parse: parseOnLoad } = document.currentScript?.dataset ?? {};

dojo.enable({ allowFunctions: allowFunctions !== undefined && allowFunctions !== "false" });
// The parser comes first: a textarea inside an element that it takes is content.
if (parseOnLoad !== "false") ready(PARSE_PRIORITY, () => void parse().catch(reportError));
autoStart((options, textarea) => new Editor(options, textarea));
defineElement((options, textarea) => new Editor(options, textarea));
