import { h } from "./dom.js";

const DELAY = 450;

/** Shows `data-tooltip`, and `data-shortcut`, for the element of `container` that has the pointer or the keyboard's focus. */
export function addTooltips(container: HTMLElement): void {
  const tip = h("div", { class: "tooltip", popover: "manual", "aria-hidden": "true" });
  let timer: ReturnType<typeof setTimeout> | undefined;
  let shownFor: HTMLElement | null = null;

  function hide(): void {
    clearTimeout(timer);
    shownFor = null;
    tip.remove();
  }

  function show(anchor: HTMLElement): void {
    if (!anchor.isConnected) return;
    const { tooltip = "", shortcut } = anchor.dataset;
    tip.replaceChildren(tooltip, shortcut ? h("kbd", {}, shortcut) : "");
    container.after(tip);
    tip.showPopover();
    const box = anchor.getBoundingClientRect();
    const room = container.ownerDocument.documentElement.clientWidth - tip.offsetWidth - 4;
    const above = box.top - tip.offsetHeight - 6;
    tip.style.left = `${Math.max(4, Math.min(room, box.left + (box.width - tip.offsetWidth) / 2))}px`;
    tip.style.top = `${above > 0 ? above : box.bottom + 6}px`;
  }

  function follow(target: EventTarget | null, delay: number): void {
    const anchor = (target as Element).closest<HTMLElement>("[data-tooltip]");
    if (anchor === shownFor) return;
    const wait = tip.isConnected ? 0 : delay;
    hide();
    shownFor = anchor;
    if (anchor) timer = setTimeout(() => show(anchor), wait);
  }

  container.addEventListener("pointerover", (event) => event.pointerType !== "touch" && follow(event.target, DELAY));
  container.addEventListener(
    "focusin",
    ({ target }) => (target as Element).matches(":focus-visible") && follow(target, 0),
  );
  for (const type of ["pointerleave", "pointerdown", "focusout"]) container.addEventListener(type, hide);
  container.addEventListener("keydown", ({ key }) => key === "Escape" && hide());
}
