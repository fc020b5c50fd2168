import { RichText as BareRichText, type RichTextOptions } from "inkframe/core";
import { connectTextarea } from "inkframe/form";
import { chromeOf } from "inkframe/ui";
import { builtInPlugins, defaultPlugins } from "./plugins.js";

/** What a textarea already says about itself. */
function optionsFrom(target: HTMLElement | string | undefined): RichTextOptions {
  const element = typeof target === "string" ? document.getElementById(target) : target;
  if (element?.localName !== "textarea") return {};
  const { placeholder, disabled, labels, ariaLabel } = element as HTMLTextAreaElement;
  const label =
    ariaLabel ??
    [...(labels[0]?.childNodes ?? [])]
      .filter((node) => !node.contains(element))
      .map((node) => node.textContent)
      .join("")
      .trim();
  return { placeholder, disabled, ...(label && { label }) };
}

/** The editor without a toolbar: the built-in commands and their keys, and a part in its form. */
export class RichText extends BareRichText {
  private disconnect: (() => void) | undefined;

  constructor(options: RichTextOptions = {}, target?: HTMLElement | string) {
    const isOptions = typeof options === "object" && options !== null && !("nodeType" in options);
    super(isOptions ? { ...optionsFrom(target), ...options } : options, target, {
      plugins: defaultPlugins,
      commands: builtInPlugins,
    });
    chromeOf(this);
  }

  protected override attachedTo(element: HTMLElement | null): void {
    if (element?.localName === "textarea") this.disconnect = connectTextarea(this, element as HTMLTextAreaElement);
  }

  protected override detached(): void {
    this.disconnect?.();
    this.disconnect = undefined;
  }
}
