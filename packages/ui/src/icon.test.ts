import { renderIcon } from "inkframe/ui";
import { expect, onTestFinished, test } from "vitest";

test("an icon's shapes are each drawn in their own place, and nothing between them", () => {
  const svg = document.body.appendChild(
    renderIcon([
      ["path", { d: "m4 4h4" }],
      ["path", { d: "m4 12h4" }],
      ["path", { d: "M4 20h4", fill: "red" }],
      ["circle", { cx: 18, cy: 12, r: 3 }],
    ]),
  );
  onTestFinished(() => svg.remove());
  svg.style.cssText = "stroke: black; stroke-width: 2; stroke-linecap: round";
  const isDrawn = (x, y) => [...svg.children].some((shape) => shape.isPointInStroke(new DOMPoint(x, y)));
  expect([isDrawn(6, 4), isDrawn(6, 12), isDrawn(6, 20), isDrawn(15, 12)]).toEqual([true, true, true, true]);
  expect([isDrawn(0, 0), isDrawn(6, 8), isDrawn(14, 16)]).toEqual([false, false, false]);
  expect(svg.querySelector("[fill]").getAttribute("d")).toBe("M4 20h4");
});
