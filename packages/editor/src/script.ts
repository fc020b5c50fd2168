// The entry of `inkframe.min.js`: the editor, and what a script tag does to its page.
import { autoStart } from "inkframe/parser";
import { Editor } from "./editor.js";

export * from "./index.js";

autoStart((options, textarea) => new Editor(options, textarea));
