// The entry of `inkframe.min.js`: the editor, and what a script tag does to its page.

import { Editor } from "inkframe";
import { autoStart } from "inkframe/parser";

export * from "inkframe";
export * from "./for-plugins.js";

autoStart((options, textarea) => new Editor(options, textarea));
