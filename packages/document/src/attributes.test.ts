import { expect, test } from "vitest";
import { getStyle, withStyle } from "./attributes.js";

const style = (text) => [["style", text]];

test("reads the last declaration, past semicolons in strings and URLs", () => {
  const attributes = style(`background:url(data:a;color:x);content:";color:y";COLOR : red !important;`);
  expect(getStyle(attributes, "color")).toBe("red");
  expect(getStyle(attributes, "background-color")).toBeNull();
});

test.each([
  ["margin:0;color:red;top:0", "blue", "margin:0;color: blue;top:0"],
  ["margin:0", "blue", "margin:0; color: blue;"],
  ["color:red; margin:0", null, "margin:0"],
])("in %j, setting color to %j leaves the rest as spelled", (before, value, after) => {
  expect(withStyle(style(before), "color", value)).toEqual(style(after));
});

test("an emptied style attribute goes", () => expect(withStyle(style("color:red"), "color", null)).toEqual([]));
