import { defineAction, registerPlugin } from "inkframe/core";
import { addEditorKey, chromeOf } from "inkframe/ui";
import { Printer } from "lucide";
import { messages } from "./messages.js";
import { checkPageOptions, createPage, type Page, type PageOptions } from "./page.js";

export interface PrintOptions extends PageOptions {}

/** How long an image or style sheet that neither loads nor fails may hold up printing, in milliseconds. */
const PATIENCE = 5000;

export const print = registerPlugin<PrintOptions>({
  name: "print",
  setup(context, options) {
    checkPageOptions(options);
    const { editor } = context;
    // Browsers differ on when they have finished with a printed frame, so it stays until the next one.
    let page: Page | undefined;

    async function printWhenReady({ iframe, show }: Page): Promise<void> {
      iframe.style.cssText = "position:absolute;top:0;width:100%;height:0;border:0;visibility:hidden";
      chromeOf(editor).layer.append(iframe);
      await Promise.race([show(), new Promise((giveUp) => setTimeout(giveUp, PATIENCE))]);
      if (iframe.isConnected) iframe.contentWindow?.print();
    }

    function run(): void {
      page?.iframe.remove();
      page = createPage(editor, options);
      void printWhenReady(page);
    }
    context.addCommand("print", defineAction({ run, worksWhen: ["readOnly", "suspended"] }));
    context.addButton({
      command: "print",
      label: editor.translator(messages)("print"),
      icon: Printer,
      shortcutHint: "Mod-p",
    });
    addEditorKey(context, "Mod-p", () => editor.execCommand("print"));
    context.onDestroy(() => page?.iframe.remove());
  },
});

export { checkPageOptions, createPage, messages, type Page, type PageOptions };
