import { ensureTag } from "inkframe/core";
import { elementOf, getStyle, invalidArgument, withStyle } from "inkframe/document";
import type { Node } from "prosemirror-model";
import type { Transform } from "prosemirror-transform";

/** One level of indentation, in each unit that stored content is likely to use. */
const STEPS: Record<string, number> = { px: 40, pt: 30, em: 2.5, rem: 2.5, in: 0.5, cm: 1, mm: 10, "%": 5 };

/** One level of indentation. */
export interface Step {
  readonly amount: number;
  readonly unit: string;
}

interface Indentation extends Step {
  readonly property: string;
}

/** Throws for an unknown unit, or an amount that is not above zero. */
export function stepOf(unit = "px", amount = STEPS[unit]): Step {
  if (!Object.hasOwn(STEPS, unit))
    throw invalidArgument("indentUnits", `one of: ${Object.keys(STEPS).join(" ")}`, unit);
  if (!(Number(amount) > 0 && Number(amount) < Infinity)) throw invalidArgument("indentBy", "a number above 0", amount);
  return { amount: Number(amount), unit };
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

/** A block that is already indented in another unit goes on in that one. */
export function shiftBlock(tr: Transform, pos: number, rightToLeft: boolean, levels: 1 | -1, step = stepOf()): void {
  ensureTag(tr, pos);
  const block = tr.doc.nodeAt(pos) as Node;
  const none = { property: rightToLeft ? "margin-right" : "margin-left", amount: 0, unit: step.unit };
  const { property, amount, unit } = indentationOf(block, rightToLeft) ?? none;
  const next = Number((amount + levels * (unit === step.unit ? step : stepOf(unit)).amount).toFixed(3));
  tr.setNodeAttribute(
    pos,
    "attributes",
    withStyle(elementOf(block).attributes, property, next > 0 ? `${next}${unit}` : null),
  );
}
