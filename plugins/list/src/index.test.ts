import { testCommand } from "../../../test/harness.js";

testCommand("insertUnorderedList", [
  ['<p class="c">[a</p><h2>b]</h2>', '<ul><li class="c">[a</li><li><h2>b]</h2></li></ul>'],
  ["<ul><li>a</li></ul><p>b|</p><ul><li>c</li></ul>", "<ul><li>a</li><li>b|</li><li>c</li></ul>"],
  [
    '<ul id="l"><li>a</li><li class="c">b|</li><li>c</li></ul>',
    '<ul id="l"><li>a</li></ul><p class="c">b|</p><ul><li>c</li></ul>',
  ],
  ["<ul><li>[a<ul><li>b]</li></ul></li></ul>", "<p>[a</p><p>b]</p>"],
  ['<ol class="c" start="3"><li>a|</li></ol>', '<ul class="c"><li>a|</li></ul>'],
  [
    "<table><tbody><tr><td>a|</td></tr></tbody></table>",
    "<table><tbody><tr><td><ul><li>a|</li></ul></td></tr></tbody></table>",
  ],
]);
testCommand("insertOrderedList", [
  ["<p>z</p><ol>\n<!--a--><li>a|</li><!--/a--></ol>", "<p>z</p>\n<!--a--><p>a|</p><!--/a-->"],
  ["a|", "<ol><li>a|</li></ol>"],
  ["<ul><li>a<ul><li>b|</li></ul></li></ul>", "<ul><li>a<ol><li>b|</li></ol></li></ul>"],
  ["<!--a--><p>a|</p><!--/a-->", "<ol><!--a--><li>a|</li><!--/a--></ol>"],
]);
