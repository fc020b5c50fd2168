import { applyFormat, type Format, hasFormat, removeFormat, selectedTextBlocks } from "inkframe/core";
import { getAttribute, invalidArgument, withAttribute } from "inkframe/document";
import type { EditorState, Selection, Transaction } from "prosemirror-state";
import { blockTargets, elementTargets, type Target } from "./targets.js";

/** One of the site's own classes. */
export interface SiteStyle {
  /** Unique. It is what the menu shows, and the command's argument. */
  readonly label: string;
  /** One class name, or several that go together. */
  readonly class: string;
  /** `"inline"` for selected text (the default), `"block"` for any text block, or a tag such as `"img"`. */
  readonly for?: string;
}

const namesIn = (value: string | null): string[] => value?.match(/\S+/g) ?? [];
export const kindOf = (style: SiteStyle): string => style.for?.toLowerCase() ?? "inline";
const formatOf = (style: SiteStyle): Format => ({ tag: "span", attributes: { class: style.class } });

export function checkStyles(styles: readonly SiteStyle[]): void {
  const isText = (value: unknown): boolean => typeof value === "string" && /\S/.test(value);
  if (!Array.isArray(styles) || !styles.every((style) => isText(style?.label) && isText(style.class)))
    throw invalidArgument("styles", "a list of { label, class, for }", styles);
  styles.forEach((style, index) => {
    if (styles.findIndex(({ label }) => label === style.label) < index)
      throw invalidArgument("style label", "unique", style.label);
    if (style.for !== undefined && !(isText(style.for) && /^[a-z][\w-]*$/i.test(style.for)))
      throw invalidArgument(`"for" of the style "${style.label}"`, '"inline", "block" or a tag name', style.for);
  });
}

const targetsOf = (selection: Selection, style: SiteStyle): Target[] =>
  kindOf(style) === "block" ? blockTargets(selection) : elementTargets(selection, kindOf(style));

const classesOf = ({ attributes }: Target): string[] => namesIn(getAttribute(attributes, "class"));

export const canApply = ({ selection }: EditorState, style: SiteStyle): boolean =>
  (kindOf(style) === "inline" ? selectedTextBlocks(selection) : targetsOf(selection, style)).length > 0;

/** Whether all that the style would go on has it. */
export function isInEffect(state: EditorState | Transaction, style: SiteStyle): boolean {
  if (kindOf(style) === "inline") return hasFormat(state, formatOf(style));
  const targets = targetsOf(state.selection, style);
  const hasAll = (target: Target): boolean => namesIn(style.class).every((name) => classesOf(target).includes(name));
  return targets.length > 0 && targets.every(hasAll);
}

/** `others` are the menu's styles: a class name that another one in effect needs, such as `btn`, stays. */
export function toggleStyle(tr: Transaction, style: SiteStyle, others: readonly SiteStyle[]): void {
  const removes = isInEffect(tr, style);
  if (kindOf(style) === "inline") {
    (removes ? removeFormat : applyFormat)(tr, formatOf(style));
    return;
  }
  const names = namesIn(style.class);
  const overlapping = others
    .filter((other) => kindOf(other) === kindOf(style))
    .map((other) => namesIn(other.class))
    .filter((theirs) => theirs.some((name) => !names.includes(name)) && names.some((name) => !theirs.includes(name)));
  for (const target of targetsOf(tr.selection, style)) {
    const own = classesOf(target);
    const needed = overlapping.filter((theirs) => theirs.every((name) => own.includes(name))).flat();
    const next = removes
      ? own.filter((name) => !names.includes(name) || needed.includes(name))
      : [...own, ...names.filter((name) => !own.includes(name))];
    if (next.length !== own.length) target.set(tr, withAttribute(target.attributes, "class", next.join(" ") || null));
  }
}
