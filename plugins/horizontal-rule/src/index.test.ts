import { testCommand } from "../../../test/harness.js";

testCommand("insertHorizontalRule", [
  ['<p id="a">a|b</p>', '<p id="a">a</p><hr><p>|b</p>'],
  ["<p>a|</p>", "<p>a</p><hr><p>|</p>"],
  ["<p>a|</p><p>b</p>", "<p>a</p><hr><p>|b</p>"],
]);
