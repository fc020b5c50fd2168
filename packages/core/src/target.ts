import { InkframeError, trustedHTML } from "inkframe/document";

/** The page's element that an editor stands in for. */
export interface Target {
  readonly element: HTMLElement;
  read(): string;
  attach(domNode: HTMLElement): void;
  /** Gives the element back with this content, or with null, with what it had. */
  release(html: string | null): void;
}

const taken = new WeakSet<HTMLElement>();

// Out of sight but not `display: none`: the browser refuses to submit a form with an invalid field it cannot focus.
const CONCEALED =
  "position:absolute;width:1px;height:1px;min-width:0;min-height:0;margin:0;padding:0;border:0;opacity:0;pointer-events:none";

function textareaTarget(element: HTMLTextAreaElement): Target {
  let restore: (() => void) | undefined;
  return {
    element,
    read: () => element.value,
    attach(domNode) {
      const { cssText } = element.style;
      const saved = ["style", "tabindex", "aria-hidden"].map((name) => [name, element.getAttribute(name)] as const);
      restore = () => {
        element.style.cssText = cssText;
        for (const [name, value] of saved) {
          // Reading it first makes Chromium write out a pending style change, which would otherwise bring it back.
          if (value === null && element.getAttribute(name) !== null) element.removeAttribute(name);
          else if (value !== null && name !== "style") element.setAttribute(name, value);
        }
      };
      element.style.cssText = CONCEALED.replaceAll(";", "!important;");
      element.tabIndex = -1;
      element.setAttribute("aria-hidden", "true");
      element.after(domNode);
    },
    release(html) {
      restore?.();
      if (html !== null) element.value = html;
    },
  };
}

function containerTarget(element: HTMLElement): Target {
  let original: Node[] = [];
  return {
    element,
    read: () => element.innerHTML,
    attach(domNode) {
      original = [...element.childNodes];
      element.replaceChildren(domNode);
    },
    release(html) {
      if (html === null) element.replaceChildren(...original);
      else element.innerHTML = trustedHTML(html);
    },
  };
}

function refuse(culprit: string, problem: string, remedy: string): never {
  throw new InkframeError("invalid-target", { culprit, problem, remedy });
}

export function findTarget(reference: HTMLElement | string): Target {
  const element = typeof reference === "string" ? document.getElementById(reference) : reference;
  const remedy = "Pass a textarea, a div or the id of one, after it is in the page.";
  if (element?.nodeType !== 1)
    refuse(String(reference), `There is no element for ${JSON.stringify(String(reference))}.`, remedy);
  const name = element.id || element.localName;
  if (/^(input|select|img|iframe)$/.test(element.localName))
    refuse(name, `An editor cannot replace <${element.localName}>.`, remedy);
  const target =
    element.localName === "textarea" ? textareaTarget(element as HTMLTextAreaElement) : containerTarget(element);
  const check = (): void => {
    if (taken.has(element)) refuse(name, `"${name}" already has an editor.`, "Close or destroy that editor first.");
    if (element.localName === "textarea" && !element.parentNode) refuse(name, "The textarea has no parent.", remedy);
  };
  return {
    element,
    read() {
      check();
      return target.read();
    },
    attach(domNode) {
      check();
      taken.add(element);
      target.attach(domNode);
    },
    release(html) {
      taken.delete(element);
      target.release(html);
    },
  };
}
