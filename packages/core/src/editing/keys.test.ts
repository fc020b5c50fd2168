import { describe, expect, test } from "vitest";
import { userEvent } from "vitest/browser";
import { openEditor, testKeys } from "../../../../test/harness.js";

const cell = (inner) => `<table><tbody><tr><td>${inner}</td></tr></tbody></table>`;
const TABLE = cell("t");
const block = (inner, name = "p") => `<!-- wp:${name} -->${inner}<!-- /wp:${name} -->`;

describe("Enter", () => {
  testKeys("{Enter}", [
    ['<p id="a" class="c">a|b</p>', '<p id="a" class="c">a</p><p class="c">|b</p>'],
    ['<h2 id="a">|title</h2>', '<p><br></p><h2 id="a">|title</h2>'],
    ['<p id="a">|text</p>', '<p><br></p><p id="a">|text</p>'],
    ['<h2 class="c">title|</h2>', '<h2 class="c">title</h2><p>|</p>'],
    ['<p><b id="b">a|b</b></p>', '<p><b id="b">a</b></p><p><b>|b</b></p>'],
    ["<p>a[b]c</p>", "<p>a</p><p>|c</p>"],
    ["a|b", "<p>a</p><p>|b</p>"],
    ['<div class="c">a|b</div>', '<div class="c">a</div><div class="c">|b</div>'],
    ["<div>a|b<p>c</p></div>", "<div><p>a</p><p>|b</p><p>c</p></div>"],
    [cell("a|b"), cell("<p>a</p><p>|b</p>")],
    ['<ol>\n<li id="i" value="3">a|b</li>\n</ol>', '<ol>\n<li id="i" value="3">a</li>\n<li>|b</li>\n</ol>'],
    ["<ul><li>a|<ul><li>b</li></ul></li></ul>", "<ul><li>a</li><li>|<ul><li>b</li></ul></li></ul>"],
    ["<ul><li>a</li><li>|</li></ul>", "<ul><li>a</li></ul><p>|</p>"],
    ["<ul><li>a<ul><li>|</li></ul></li></ul>", "<ul><li>a</li><li>|</li></ul>"],
    ["<blockquote><p>a</p><p>|</p></blockquote>", "<blockquote><p>a</p></blockquote><p>|</p>"],
    ["<dl><dt>a|</dt></dl>", "<dl><dt>a</dt><dd>|</dd></dl>"],
    ["<pre>a|b</pre>", "<pre>a\n|b</pre>"],
    ["<figure><hr><figcaption>a|b</figcaption></figure>", "<figure><hr><figcaption>a<br>|b</figcaption></figure>"],
    ["<figure><figcaption>a|</figcaption></figure>", "<figure><figcaption>a</figcaption></figure><p>|</p>"],
    [block("<p>a|b</p>"), block("<p>a</p><p>|b</p>")],
    ["<video><p>x</p></video>a|b", "<div><video><p>x</p></video>a</div><p>|b</p>"],
    [`${TABLE}|`, `${TABLE}<p>|</p>`],
  ]);
  testKeys("{Enter}{Enter}{Enter}", [["<pre>a|</pre>", "<pre>a</pre><p>|</p>"]]);
  testKeys("{Enter}x", [
    ['<p><a href="/"><b id="b">a|</b></a></p>', '<p><a href="/"><b id="b">a</b></a></p><p><b>x|</b></p>'],
  ]);
  testKeys("{Shift>}{Enter}{/Shift}x", [["<p><b>a|</b></p>", "<p><b>a<br>x|</b></p>"]]);
});

describe("Backspace", () => {
  testKeys("{Backspace}", [
    ["<p>ab|</p>", "<p>a|</p>"],
    ["<ul><li>a|</li></ul>", "<ul><li>|</li></ul>"],
    ["<h2>a</h2><p>|b</p>", "<h2>a|b</h2>"],
    ["<p><br></p><h2>|b</h2>", "<h2>|b</h2>"],
    ["<ul><li>a</li><li>|b</li></ul>", "<ul><li>a|b</li></ul>"],
    ["<ul><li>|a</li><li>b</li></ul>", "<p>|a</p><ul><li>b</li></ul>"],
    ["<ul><li>a</li></ul><p>|b</p>", "<ul><li>a|b</li></ul>"],
    [
      '<div id="a"><p>a</p></div><div id="b"><p>|b</p><p>c</p></div>',
      '<div id="a"><p>a|b</p></div><div id="b"><p>c</p></div>',
    ],
    ["<blockquote>|a</blockquote>", "<p>|a</p>"],
    ["<p>a</p><pre>|b\nc</pre>", "<p>a|b<br>c</p>"],
    ["<p>a</p><hr><p>|b</p>", "<p>a</p><p>|b</p>"],
    [`<p>a</p>${cell("|b")}`, `<p>a</p>${cell("|b")}`],
    [`${TABLE}<p>|b</p>`, `[${TABLE}]<p>b</p>`],
    [`${TABLE}<p>|</p>`, cell("t|")],
    [`[${TABLE}]<p>b</p>`, "<p>|b</p>"],
    ["<p>a😀<!--c-->|b</p>", "<p>a<!--c-->|b</p>"],
    ["<p>a</p><!--more--><p>|b</p>", "<p>a|b</p><!--more-->"],
    [block("<p>a</p>") + block("<p>|b</p>"), block("<p>a|b</p>") + block("")],
    ["<p>a[b<!--c-->d]e</p>", "<p>a<!--c-->|e</p>"],
    [`<p>a[b</p>${block("<hr>", "rule")}<!--more--><p>c]d</p>`, "<p>a|d</p><!--more-->"],
    [`[${block("<p>a</p>")}<!--more--><p>b</p>]`, "<p>|</p>"],
    [
      "<table><tbody><tr><td>a[b</td><td>c</td></tr><tr><td>d]e</td><td>f</td></tr></tbody></table>",
      "<table><tbody><tr><td>a|</td><td><br></td></tr><tr><td>e</td><td>f</td></tr></tbody></table>",
    ],
  ]);
});

describe("Delete", () => {
  testKeys("{Delete}", [
    ["<p>a|</p><p>b</p>", "<p>a|b</p>"],
    ["<div>a|<p>b</p></div>", "<div>a|b</div>"],
    ["<ul><li>a|<ul><li>b</li><li>c</li></ul></li></ul>", "<ul><li>a|b<ul><li>c</li></ul></li></ul>"],
    ["<p>a|<!--c-->bc</p>", "<p>a|<!--c-->c</p>"],
    ["<p>a|</p><!--end-->", "<p>a|</p><!--end-->"],
    ["<p>a|</p><style>p{}</style><p>b</p>", "<p>a|b</p><style>p{}</style>"],
    [`${cell("a|")}<p>b</p>`, `${cell("a|")}<p>b</p>`],
  ]);
});

describe("typing", () => {
  testKeys("x", [
    ["<p>\n  a\n  |b\n</p>", "<p>\n  a\n  x|b\n</p>"],
    ["a|\n\nb", "ax|\n\nb"],
    ['<p><a href="/">a|</a></p>', '<p><a href="/">a</a>x|</p>'],
    ['<p><a href="/">a|b</a></p>', '<p><a href="/">ax|b</a></p>'],
    ['<p><b><abbr title="t">a|</abbr></b></p>', '<p><b><abbr title="t">a</abbr>x|</b></p>'],
    ['<p><time datetime="2000">|a</time></p>', '<p>x|<time datetime="2000">a</time></p>'],
    ['<p><data value="1">a|b</data></p>', '<p><data value="1">ax|b</data></p>'],
    ["<p><b>a[b</b></p><p>c]d</p>", "<p><b>ax|</b>d</p>"],
    [
      "<table><caption>a|</caption><tbody><tr><td>b</td></tr></tbody></table>",
      "<table><caption>ax|</caption><tbody><tr><td>b</td></tr></tbody></table>",
    ],
    [`${TABLE}|${TABLE}`, `${TABLE}<p>x|</p>${TABLE}`],
  ]);
  testKeys(" x", [
    ["<p><button>a|</button></p>", "<p><button>a x|</button></p>"],
    ["<details><summary>a|</summary>b</details>", "<details><summary>a x|</summary>b</details>"],
  ]);

  test("spaces and blank lines look the same when published, and reloading changes nothing", async () => {
    const editor = await openEditor();
    await userEvent.keyboard(" a   b{Enter}{Enter}c{Shift>}{Enter}{/Shift}");
    const saved = editor.value;
    expect(saved).toBe("<p>&nbsp;a &nbsp; b</p><p><br></p><p>c<br><br></p>");
    const { height } = editor.editNode.lastElementChild.getBoundingClientRect();
    editor.value = "";
    editor.value = saved;
    expect(editor.value).toBe(saved);
    expect(editor.editNode.lastElementChild.getBoundingClientRect().height).toBe(height);
  });

  test("a space typed before a newline of the source leaves the newline", async () => {
    const editor = await openEditor("a|\n\nb");
    await userEvent.keyboard(" ");
    expect(editor.value).toBe("a&nbsp;\n\nb");
  });

  test("deleting everything gives an empty value", async () => {
    const editor = await openEditor(`${block("<h2>a|</h2>")}${TABLE}`);
    await userEvent.keyboard("{Control>}a{/Control}{Delete}");
    expect(editor.value).toBe("");
  });
});

describe("the caret reaches", () => {
  testKeys("{ArrowUp}x", [[cell("|t"), `<p>x|</p>${TABLE}`]]);
  testKeys("{ArrowDown}x", [
    [cell("t|"), `${TABLE}<p>x|</p>`],
    [`${cell("t|")}<!--c-->${TABLE}`, `${TABLE}<p>x|</p><!--c-->${TABLE}`],
    ["<div><p>a|</p></div>", "<div><p>a</p></div><p>x|</p>"],
  ]);
  testKeys("{ArrowRight}x", [
    ["<p>a</p>[<hr>]", "<p>a</p><hr><p>x|</p>"],
    ["<p>a|<!--c-->bc</p>", "<p>a<!--c-->bx|c</p>"],
  ]);
  testKeys("{ArrowLeft}x", [["<p>ab<!--c-->|c</p>", "<p>ax|b<!--c-->c</p>"]]);
});

testKeys("x", [
  ['<a href="/x"><p>ab|</p></a>', '<a href="/x"><p>abx|</p></a>'],
  ['<a href="/x"><p>|ab</p></a>', '<a href="/x"><p>x|ab</p></a>'],
]);
