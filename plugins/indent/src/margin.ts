import { ensureTag } from "inkframe/core";
import { elementOf, getStyle, withStyle } from "inkframe/document";
import type { Node } from "prosemirror-model";
import type { Transform } from "prosemirror-transform";

/** One level of indentation, in each unit that stored content is likely to use. */
const STEPS: Record<string, number> = { px: 40, pt: 30, em: 2.5, rem: 2.5, in: 0.5, cm: 1, mm: 10, "%": 5 };

interface Indentation {
  readonly property: string;
  readonly amount: number;
  readonly unit: string;
}

/** The block's own indentation. Other editors write it as a margin or as padding. */
export function indentationOf(block: Node, rightToLeft: boolean): Indentation | null {
  const side = rightToLeft ? "right" : "left";
  for (const property of [`margin-${side}`, "margin-inline-start", `padding-${side}`, "padding-inline-start"]) {
    const [, amount, unit = ""] =
      /^(\d*\.?\d+)([a-z]+|%)$/.exec(getStyle(elementOf(block).attributes, property)?.toLowerCase() ?? "") ?? [];
    if (Number(amount) > 0 && Object.hasOwn(STEPS, unit)) return { property, amount: Number(amount), unit };
  }
  return null;
}

export function shiftBlock(tr: Transform, pos: number, rightToLeft: boolean, levels: 1 | -1): void {
  ensureTag(tr, pos);
  const block = tr.doc.nodeAt(pos) as Node;
  const none = { property: rightToLeft ? "margin-right" : "margin-left", amount: 0, unit: "px" };
  const { property, amount, unit } = indentationOf(block, rightToLeft) ?? none;
  const next = Number((amount + levels * (STEPS[unit] as number)).toFixed(3));
  tr.setNodeAttribute(
    pos,
    "attributes",
    withStyle(elementOf(block).attributes, property, next > 0 ? `${next}${unit}` : null),
  );
}
