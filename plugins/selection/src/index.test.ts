import { testCommand } from "../../../test/harness.js";

testCommand("selectAll", [["<p>a|</p><hr>", "[<p>a</p><hr>]"]]);
testCommand("delete", [
  ["<p>a[b]c</p>", "<p>a|c</p>"],
  ["<p>a👩‍💻|</p>", "<p>a|</p>"],
]);
