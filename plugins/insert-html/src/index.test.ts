import { testCommand } from "../../../test/harness.js";

testCommand("insertHTML", [
  ["<p>a[b]c</p>", "<p>a <i>x</i> |c</p>", " <i>x</i> "],
  ['<p><a href="/">a|b</a></p>', '<p><a href="/">ax|b</a></p>', "x"],
  ["<p>a|b</p>", "<p>ax</p><p>y|b</p>", "<p>x</p><p>y</p>"],
  ["<p>a|b</p>", '<p>a</p><p class="note">x|</p><p>b</p>', '<p class="note">x</p>'],
  ["<p>|</p>", "<!--a--><h2>x|</h2><!--/a-->", "<!--a--><h2>x</h2><!--/a-->"],
  ["<p>a|</p>", '<p>a<img src="a">|</p>', '<img src="a" onerror="run()">'],
  ["<p>[a]</p>", "<p>[a]</p>", "<script>run()</script>"],
]);
