import "inkframe/plugins/table";
import { officePaste } from "inkframe/plugins/office-paste";
import { describe, expect, test } from "vitest";
import { userEvent } from "vitest/browser";
import { createEditor, expectOneStep, openEditor, paste } from "../../../test/harness.js";

const open = (notation = "", options = {}) => openEditor(notation, { extraPlugins: [officePaste], ...options });

/** Each case is a name, the clipboard's HTML, and the value of an empty editor after pasting it. */
function testPastes(title, cases, options = {}) {
  describe(title, () => {
    test.each(cases)("%s", async (_name, html, value) => {
      const editor = await open("", options);
      paste(editor, { "text/html": html });
      expect(editor.errors).toEqual([]);
      expect(editor.value).toBe(value);
    });
  });
}

const word = (body, css = "") =>
  `<html>\n<head>\n<meta name=ProgId content=Word.Document>\n<style><!-- /* Styles */ ${css} --></style>\n</head>\n<body>\n<!--StartFragment-->${body}<!--EndFragment-->\n</body>\n</html>`;
const spacer = `<span style='font:7.0pt "Times New Roman"'>&nbsp;&nbsp; </span>`;
const item = (marker, text, level = 1, { id = "l0", indent = level * 36, tag = "p" } = {}) =>
  `<${tag} style='margin-left:${indent}pt;text-indent:-18pt;mso-list:${id} level${level} lfo1'><![if !supportLists]><span style='mso-list:\nIgnore'>${marker}${spacer}</span><![endif]>${text}<o:p></o:p></${tag}>\n`;
const blank = "<p class=MsoNormal><o:p>&nbsp;</o:p></p>";
const PAGE_BREAK = '<hr class="dijitEditorPageBreak" style="page-break-after: always; border: 0;">';

testPastes("Word's text", [
  [
    "defaults and blank lines go, with no head to tell the source by",
    `<p class=MsoNormal><span lang=EN style='font-family:Calibri;font-size:11pt;color:black'>a\n<b>b <i>c</i></b><o:p></o:p></span></p>${blank}<p>d</p>`,
    "<p>a <strong>b <em>c</em></strong></p><p>d</p>",
  ],
  [
    "chosen colours stay, and a heading style's goes",
    word(
      "<h2>a <span style='color:red'>b</span></h2><p><span style='background:yellow'>c</span></p>",
      "h2 {color:#2F5496}",
    ),
    '<h2>a <span style="color: red;">b</span></h2><p><span style="background-color: yellow;">c</span></p>',
  ],
  [
    "white text on a highlight",
    word("<p><font color=white><span style='background:navy'>a</span></font></p>"),
    '<p><span style="color: white; background-color: navy;">a</span></p>',
  ],
  [
    "character styles",
    word("<p><span class=Loud>a</span></p>", "span.Loud {font-weight:bold}"),
    "<p><strong>a</strong></p>",
  ],
  [
    "bold that is switched off",
    word("<p><b>a<span style='font-weight:normal'>b</span></b></p>"),
    "<p><strong>a</strong>b</p>",
  ],
  [
    "titles, outline levels and quotations",
    word("<p class=MsoTitle>a</p><p style='mso-outline-level:3'>b</p><p class=MsoQuote>c</p><p class=MsoQuote>d</p>"),
    "<h1>a</h1><h3>b</h3><blockquote><p>c</p><p>d</p></blockquote>",
  ],
  [
    "alignment, indents and direction",
    word(
      "<p align=center>a</p><p style='margin-left:1in'>b</p><p dir=RTL style='text-align:right'>ג</p><p dir=LTR>d</p>",
    ),
    '<p style="text-align: center;">a</p><p style="margin-left: 80px;">b</p><p dir="rtl">ג</p><p>d</p>',
  ],
  [
    "links and bookmarks",
    word(
      '<p><a href="file:///C:/a.docx#_Toc1">a</a> <a href="file:///C:/b.docx">b</a></p><h1><a name=_Toc1></a><a name=_GoBack></a><a name=mine>c</a></h1>',
    ),
    '<p><a href="#_Toc1">a</a> b</p><h1><a id="_Toc1"></a><a id="mine"></a>c</h1>',
  ],
  [
    "footnotes",
    word(
      `<p>a<a style='mso-footnote-id:ftn1' href="#_ftn1" name=_ftnref1>[1]</a></p><div style='mso-element:footnote-list'><br clear=all><hr width="33%"><div id=ftn1><p><a style='mso-footnote-id:ftn1' href="#_ftnref1" name=_ftn1>[1]</a> b</p></div></div>`,
    ),
    '<p>a<a href="#_ftn1" id="_ftnref1"><sup>[1]</sup></a></p><hr><p><a href="#_ftnref1" id="_ftn1"><sup>[1]</sup></a> b</p>',
  ],
  [
    "page breaks",
    word("<p>a<br style='page-break-before:always'>b</p><p style='page-break-before:always'>c</p>"),
    `<p>a</p>${PAGE_BREAK}<p>b</p>${PAGE_BREAK}<p>c</p>`,
  ],
  [
    "tracked changes, comments and hidden text",
    word(
      `<p>a<span class=msoDel><del>b</del></span><span class=msoIns><ins>c</ins></span><span class=MsoCommentReference>[X1]</span><span style='display:none'>d</span></p><div style='mso-element:comment-list'><p>e</p></div>`,
      "span.msoIns {text-decoration:underline;color:teal}",
    ),
    "<p>ac</p>",
  ],
  [
    "a text box",
    word(
      `<p>a<!--[if gte vml 1]><v:shape id="Box"><v:fill/><v:textbox><table><tr><td><div><p>b <b>c</b></p></div></td></tr></table></v:textbox></v:shape><![endif]--><![if !vml]><img src="file:///1.png" v:shapes="Box"><![endif]></p>`,
    ),
    "<p>a</p><p>b <strong>c</strong></p>",
  ],
  [
    "a text box with no VML",
    word('<p>a<img align=left src="file:///1.png" alt="Text Box: b"></p>'),
    "<p>a</p><p>b</p>",
  ],
  ["dot leaders", word("<p>a<span style='mso-tab-count:1 dotted'>..... </span>2</p>"), "<p>a 2</p>"],
  [
    "symbol fonts",
    word("<p><span style='font-family:Symbol'>p</span></p>"),
    '<p><span style="font-family: Symbol;">p</span></p>',
  ],
  [
    "typewriter fonts",
    word(
      `<p>a <span style='font-family:Consolas'>b</span></p><p class=C>c</p>${blank}<p class=C>&nbsp; d</p>`,
      'p.C {font-family:"Courier New"}',
    ),
    "<p>a <code>b</code></p><pre>c\n\n  d</pre>",
  ],
  [
    "tables",
    word(
      `<table class=MsoTableGrid border=1 cellspacing=0 width=600 style='border:none'><tr><td colspan=2 style='border:solid red 1pt;background:navy;padding:5pt'><p align=center><span style='color:white'>a</span></p></td></tr><tr><td rowspan=2 style='border:none;border-left:dotted red 2pt'><p>b</p><p>c</p></td><td>${blank}</td></tr><tr><td>d</td></tr></table>`,
    ),
    '<table style="border-collapse: collapse;"><tbody><tr><td colspan="2" style="background-color: navy; border: 1pt solid red; text-align: center;"><span style="color: white;">a</span></td></tr><tr><td rowspan="2" style="border-left: 2pt dotted red;"><p>b</p><p>c</p></td><td></td></tr><tr><td>d</td></tr></tbody></table>',
  ],
  ["bytes after the end of the clipboard's document", `${word("<p>a</p>")}\0x;y`, "<p>a</p>"],
]);

testPastes("Word's lists", [
  [
    "nesting and types",
    item("1.", "a") + item("a)", "b", 2) + item("o", "c", 3) + item("2.", "d"),
    '<ol><li>a<ol type="a"><li>b<ul><li>c</li></ul></li></ol></li><li>d</li></ol>',
  ],
  [
    "an item's formatting is not its sublist's",
    `<ul><li style='font-weight:bold'>a</li></ul>${item("o", "b", 2)}`,
    "<ul><li><strong>a</strong><ul><li>b</li></ul></li></ul>",
  ],
  ["a Roman start", item("IV.", "a") + item("V.", "b"), '<ol type="I" start="4"><li>a</li><li>b</li></ol>'],
  ["i after h is a letter", item("h.", "a") + item("i.", "b"), '<ol type="a" start="8"><li>a</li><li>b</li></ol>'],
  [
    "the list's rule settles a doubt",
    word(item("c.", "a"), "@list l0:level1 {mso-level-number-format:roman-lower}"),
    '<ol type="i" start="100"><li>a</li></ol>',
  ],
  [
    "continuation",
    `${item("1.", "a")}<p>b</p>${item("2.", "c")}`,
    '<ol><li>a</li></ol><p>b</p><ol start="2"><li>c</li></ol>',
  ],
  ["a restart", item("1.", "a") + item("1.", "b", 1, { id: "l1" }), "<ol><li>a</li></ol><ol><li>b</li></ol>"],
  ["blank lines between items", item("1.", "a") + blank + item("2.", "b"), "<ol><li>a</li><li>b</li></ol>"],
  [
    "more paragraphs in an item",
    `${item("·", "a")}<p style='margin-left:.5in'>b</p>${item("·", "c")}`,
    "<ul><li><p>a</p><p>b</p></li><li>c</li></ul>",
  ],
  [
    "another list, further in",
    item("1.", "a") + item("·", "b", 1, { id: "l1", indent: 72 }),
    "<ol><li>a<ul><li>b</li></ul></li></ol>",
  ],
  [
    "a skipped level that is counted",
    item("1.", "a") + item("i.", "b", 3) + item("b.", "c", 2),
    '<ol><li>a<ol type="a"><li style="list-style-type: none;"><ol type="i"><li>b</li></ol></li><li>c</li></ol></li></ol>',
  ],
  [
    "paragraphs mixed with real lists",
    `${item("·", "a")}<ul><ul><li style='mso-list:l0 level2 lfo1'>b</li></ul></ul>${item("·", "c")}`,
    "<ul><li>a<ul><li>b</li></ul></li><li>c</li></ul>",
  ],
  [
    "numbers that a list could not show stay as text",
    item("2.1", "a", 2, { tag: "h2", indent: 18 }) + item("Step 1:", "b", 1, { indent: 18 }),
    "<h2>2.1 a</h2><p>Step 1: b</p>",
  ],
  [
    "with none of Word's properties",
    [48, 96].map((px) => `<p style="margin-left:${px}px;text-indent:-24px"><span>·${spacer}</span>${px}</p>`).join(""),
    "<ul><li>48<ul><li>96</li></ul></li></ul>",
  ],
  [
    "text between items keeps its place",
    `${item("·", "a")}b${item("·", "c")}`,
    "<ul><li>a</li></ul><p>b</p><ul><li>c</li></ul>",
  ],
]);

const online = (tag, level, start, text) =>
  `<div class="ListContainerWrapper"><${tag} start="${start}"><li data-listid="1" data-aria-level="${level}" class="OutlineElement"><p><span class="TextRun">${text}</span><span class="EOP">&nbsp;</span></p></li></${tag}></div>`;
const docs = (body) => `<meta charset="utf-8"><b style="font-weight:normal;" id="docs-internal-guid-1">${body}</b>`;
const run = (text, css = "") =>
  `<span style="font-size:11pt;font-family:Arial;color:#000000;background-color:transparent;font-weight:400;white-space:pre-wrap;${css}">${text}</span>`;
const inherited = "color: rgb(200, 210, 250); background-color: rgb(10, 20, 70); font-family: Lato; orphans: 2;";

testPastes("other sources", [
  [
    "Word Online's headings",
    '<div class="OutlineElement"><p role="heading" aria-level="2"><span class="TextRun" style="color:#2f5496">a</span></p></div>',
    "<h2>a</h2>",
  ],
  [
    "Word Online's spaces",
    '<p><span class="TextRun"><span class="NormalTextRun">  a</span></span></p>',
    "<p>&nbsp; a</p>",
  ],
  [
    "Word Online's lists",
    `<div>${online("ol", 1, 1, "a")}${online("ul", 2, 1, "b")}</div><div>${online("ol", 1, 2, "c")}</div>`,
    "<ol><li>a<ul><li>b</li></ul></li><li>c</li></ol>",
  ],
  [
    "Excel's class rules",
    `<meta name=ProgId content=Excel.Sheet><style>td {color:black;font-weight:400} .xl65 {font-weight:700;background:yellow}</style><table><col width=64><tr><td class=xl65>a<span style='display:none'>b</span></td><td align=right>1</td></tr></table>`,
    '<table><tbody><tr><td style="background-color: yellow;"><strong>ab</strong></td><td style="text-align: right;">1</td></tr></tbody></table>',
  ],
  [
    "rows with no table",
    "<tr><td>a</td><td>b</td></tr>",
    "<table><tbody><tr><td>a</td><td>b</td></tr></tbody></table>",
  ],
  [
    "Sheets",
    '<google-sheets-html-origin><table style="width:0px"><tr><td style="font-style:italic" data-sheets-value="{}">a</td></tr></table>',
    "<table><tbody><tr><td><em>a</em></td></tr></tbody></table>",
  ],
  [
    "Docs is not all bold",
    docs(
      `<p dir="ltr">${run("a", "font-size:26pt")}</p><br><p dir="ltr">${run("b")}${run("c", "font-weight:700")}${run("2", "vertical-align:super")}</p>`,
    ),
    "<h1>a</h1><p>b<strong>c</strong><sup>2</sup></p>",
  ],
  [
    "Docs's links",
    docs(
      `<a href="https://www.google.com/url?q=https://example.com/?a%3D1&amp;sa=D">${run("a", "color:#1155cc;text-decoration:underline")}</a>`,
    ),
    '<p><a href="https://example.com/?a=1">a</a></p>',
  ],
  [
    "Docs's lists",
    docs(
      `<ol><li><p>${run("a")}</p></li><ol><li style="list-style-type:lower-alpha"><p>${run("b")}</p></li></ol></ol><ul><li role="checkbox" aria-checked="true"><img src="c.png"><p>c</p></li></ul>`,
    ),
    '<ol><li>a<ol type="a"><li>b</li></ol></li></ol><ul><li>☑ c</li></ul>',
  ],
  [
    "several tables from Docs",
    docs(
      ["a", "b"]
        .map((text) => `<div align="left"><table><tr><td><p>${run(text)}</p></td></tr></table></div>`)
        .join("<br>"),
    ),
    "<table><tbody><tr><td>a</td></tr></tbody></table><table><tbody><tr><td>b</td></tr></tbody></table>",
  ],
  [
    "LibreOffice's two style attributes, and its lists",
    '<meta name="generator" content="LibreOffice 7"/><table><tr><td style="background: red" style="border: 1px solid blue"><p><font face="Arial" color="#000000">a</font></p></td></tr></table><ul><li><p>b</p></ul><ol><ol><li><p>c</p></ol></ol>',
    '<table><tbody><tr><td style="background-color: red; border: 1px solid blue;">a</td></tr></tbody></table><ul><li>b<ol><li>c</li></ol></li></ul>',
  ],
  [
    "Pages",
    '<meta name="Generator" content="Cocoa HTML Writer"><style>span.s1 {text-decoration: underline} p.p1 {font: 12px Helvetica}</style><p class="p1"><span class="s1">a</span></p>',
    "<p><u>a</u></p>",
  ],
  [
    "OneNote",
    '<meta name=ProgId content=OneNote.File><div style="direction:ltr"><ul><ul><li>a</li></ul></ul></div>',
    "<ul><li>a</li></ul>",
  ],
  [
    "a page's colours and classes go, and a chosen colour stays",
    `<p class="lead" style="${inherited}">some<span>&nbsp;</span><span style="color: red">b</span></p><h2 id="x" style="${inherited}">c</h2>`,
    '<p>some <span style="color: red;">b</span></p><h2>c</h2>',
  ],
  [
    "Slack's paragraph breaks",
    `<span style="${inherited}">a</span><span style="display: block"></span><span style="${inherited}">b</span>`,
    "<p>a</p><p>b</p>",
  ],
  [
    "a page's structure stays",
    '<section><figure class="f"><img src="a.png" alt="" class="i"><figcaption>a</figcaption></figure><dl><dt>b</dt><dd><kbd>c</kbd> <x-y>d</x-y></dd></dl><ol reversed><li>e</li></ol></section>',
    '<figure><img src="a.png" alt=""><figcaption>a</figcaption></figure><dl><dt>b</dt><dd><kbd>c</kbd> d</dd></dl><ol reversed="reversed"><li>e</li></ol>',
  ],
  [
    "a sublist in an item of its own",
    '<ul><li>a</li><li style="list-style:none"><ul><li>b</li></ul></li></ul>',
    "<ul><li>a<ul><li>b</li></ul></li></ul>",
  ],
  [
    "a code editor",
    '<div style="color:#eee;background-color:#222;font-family:Menlo,monospace;white-space:pre"><div><span style="color:#f00">if</span> a:</div><br><div>  b &lt; c</div></div>',
    "<pre>if a:\n\n  b &lt; c</pre>",
  ],
  [
    "a phrase from a code editor",
    '<div style="font-family:Consolas;white-space:pre"><div><span>a()</span></div></div>',
    "<p><code>a()</code></p>",
  ],
  [
    "what runs code",
    '<p onclick="run()">a<script>run()</script><a href="https://google.com/url?q=javascript:run()">b</a></p>',
    "<p>a<a>b</a></p>",
  ],
  ["a form that shadows the DOM", '<form>a<img name="childNodes" src="a.png"></form>', '<p>a<img src="a.png"></p>'],
]);

const styled = word(
  `<p style='line-height:2'><span style='font-family:Georgia;font-size:14pt'><b>a</b></span></p>${blank}<p>b<br>c</p>`,
);
testPastes(
  "keep",
  [
    [
      "fonts and spacing stay",
      styled,
      '<p style="line-height: 2;"><strong><span style="font-family: Georgia; font-size: 14pt;">a</span></strong></p><p><br></p><p>b<br>c</p>',
    ],
  ],
  { pasteMode: "keep" },
);
testPastes("text", [["HTML with no text flavour", styled, "<p>a</p><p>b<br>c</p>"]], {
  extraPlugins: [{ name: "officePaste", mode: "text" }],
});
testPastes("dijit's names", [["both clean", "<p class=MsoNormal>a<img src=a.png><u>b</u></p>", "<p>a</p>"]], {
  extraPlugins: ["pasteFromWord", { name: "safePaste", stripTags: ["img", "U"] }],
});

test.each([{ pasteMode: "tidy" }, { extraPlugins: [{ name: "safePaste", stripTags: "img" }] }])(
  "%j is refused",
  async (options) => {
    const editor = createEditor({ extraPlugins: [officePaste], ...options });
    await editor.onLoadDeferred;
    expect(editor.errors.map(({ code }) => code)).toEqual(["invalid-argument"]);
  },
);

test("text mode takes the text flavour", async () => {
  const editor = await open("<p>a|</p>", { pasteMode: "text" });
  await expectOneStep(editor, () => paste(editor, { "text/html": "<b>x</b>", "text/plain": "y" }), "<p>ay|</p>");
});

test.each([
  [word("<span style='font-size:11pt'>x <b>y</b> </span>"), "<p>a x <strong>y</strong> |b</p>"],
  [word("<p class=MsoNormal align=center>x</p>"), "<p>a x|b</p>"],
  [word(item("1.", "x")), "<p>a x|b</p>"],
  [`${docs(run("x"))}<br class="Apple-interchange-newline">`, "<p>a x|b</p>"],
  ["<table><tr><td class=xl1>x</td></tr></table>", "<p>a x|b</p>"],
  [word("<p>x</p><h1>y</h1><p>z</p>"), "<p>a x</p><h1>y</h1><p>z|b</p>"],
])("a paste in mid-sentence is one step and joins the text: %#", async (html, after) => {
  const editor = await open("<p>a |b</p>");
  await expectOneStep(editor, () => paste(editor, { "text/html": html }), after);
});

test("a spreadsheet's cells fill those of a table", async () => {
  const editor = await open("<table><tbody><tr><td>a</td><td>b|</td><td>c</td></tr></tbody></table>", {
    extraPlugins: ["insertTable"],
  });
  paste(editor, {
    "text/html": "<style>.xl1 {font-weight:700}</style>\n<table><tr><td class=xl1>1</td><td>2</td></tr></table>\n",
  });
  expect(editor.value).toBe("<table><tbody><tr><td>a</td><td><strong>1</strong></td><td>2</td></tr></tbody></table>");
});

test.each(["<p>a[ <b>b</b> ]c</p>", "<pre>a[b\n  c]d</pre>"])(
  "cutting and pasting back leaves %s as it was",
  async (notation) => {
    const editor = await open(notation);
    const { value } = editor;
    await userEvent.keyboard("{Control>}x{/Control}");
    expect(editor.value).not.toBe(value);
    await userEvent.keyboard("{Control>}v{/Control}");
    expect(editor.value).toBe(value);
  },
);

test("a copy with no element in it is whole too", async () => {
  const editor = await open("<p>a[b<!-- c -->d]e</p>");
  await userEvent.keyboard("{Control>}c{/Control}");
  editor.load("<p>x|</p>");
  await userEvent.keyboard("{Control>}v{/Control}");
  expect(editor.value).toBe("<p>xb<!-- c -->d</p>");
});

test("a drop is cleaned, and stored HTML is not", async () => {
  const stored = '<p class="MsoNormal" style="mso-list: l0">a</p>';
  const editor = await open(stored);
  const dataTransfer = new DataTransfer();
  dataTransfer.setData("text/html", word("<span style='font-size:9pt'>x</span>"));
  const { left, top } = editor.view.coordsAtPos(2);
  editor.editNode.dispatchEvent(
    new DragEvent("drop", { dataTransfer, clientX: left + 5, clientY: top + 5, bubbles: true, cancelable: true }),
  );
  expect(editor.value).toBe(stored.replace(">a<", ">ax<"));
});

test.each([
  '<p class="MsoNormal" style="color: black">a <b class="c">b</b><!-- c --></p>\n<div data-x="1"><p>&nbsp;</p><font face="Arial">d</font></div>',
  '<p>a <span class="c" style="font-size: 9px">b</span></p>',
  "<p>a<!-- b -->c</p>",
  '<table class="t"><caption>a</caption><tbody><tr><td width="9">b</td></tr></tbody></table><p>c</p>',
])("the real clipboard carries %s between editors whole", async (html) => {
  await open(html);
  await userEvent.keyboard("{Control>}ac{/Control}");
  const other = await open();
  await userEvent.keyboard("{Control>}v{/Control}");
  expect(other.value).toBe(html);
});

describe("images", () => {
  const local = (name, more = "") => `<img src="file:///C:/Temp/${name}" ${more}>`;
  const pict = (type, hex, more = "") =>
    `{\\*\\shppict{\\pict${more}\\picw1\\${type}{\\*\\blipuid ffff}${hex}}}{\\nonshppict{\\pict\\wmetafile8 00}}`;
  const file = (name, bytes) => new File([bytes], name, { type: "image/png" });
  const shape = (id, number) =>
    `<!--[if gte vml 1]><v:shape id=${id} o:spid="_x0000_i${number}"><v:imagedata/></v:shape><![endif]-->${local(id, `v:shapes=${id}`)}`;
  const embedded = (text, type = "png") => `<img src="data:image/${type};base64,${btoa(text)}">`;

  test.each([
    [
      "RTF, in order",
      local("1") + local("2"),
      `{\\header${pict("pngblip", "00")}}${pict("pngblip", "61\r\n62")}${pict("jpegblip", "63")}`,
      [],
      embedded("ab") + embedded("c", "jpeg"),
      0,
    ],
    [
      "RTF, by shape",
      shape("A", 1) + shape("B", 2),
      pict("pngblip", "61", "{\\*\\picprop\\shplid2}"),
      [],
      embedded("a"),
      1,
    ],
    [
      "RTF, beside one on the web",
      `<img src="a.png">${local("1")}`,
      pict("pngblip", "61") + pict("pngblip", "62"),
      [],
      `<img src="a.png">${embedded("b")}`,
      0,
    ],
    ["a metafile", local("1") + local("2"), pict("emfblip", "61") + pict("pngblip", "62"), [], embedded("b"), 1],
    ["counts that disagree", local("1") + local("2"), pict("pngblip", "61"), [], "", 2],
    ["a file of that name", local("1.png") + local("2.png"), "", [file("2.png", "b")], embedded("b"), 1],
    ["as many files", local("1.png"), "", [file("image.png", "a")], embedded("a"), 0],
    ["a picture of the whole selection", local("1.png"), "{\\rtf1 x}", [file("image.png", "a")], "", 1],
  ])("%s", async (_name, images, rtf, files, result, lost) => {
    const editor = await open();
    const notices = [];
    editor.on("notice", (notice) => notices.push(notice));
    paste(editor, { "text/html": word(`<p>x${images}</p>`), "text/rtf": rtf }, files);
    await expect.poll(() => editor.value).toBe(`<p>x${result}</p>`);
    expect(notices).toEqual(lost ? [expect.stringContaining(`: ${lost}.`)] : []);
    editor.undo();
    expect(editor.value).toBe("");
  });

  test.each([
    ["RTF", pict("pngblip", "61"), []],
    ["a file", "", [file("1.png", "a")]],
  ])("one from %s is uploaded, within the paste's undo step", async (_name, rtf, files) => {
    const upload = async (image) => `/${await image.text()}.png`;
    const editor = await open("", { extraPlugins: ["insertImage"], upload });
    paste(editor, { "text/html": word(`<p>x${local("1.png")}</p>`), "text/rtf": rtf }, files);
    await expect.poll(() => editor.value).toBe('<p>x<img src="/a.png"></p>');
    editor.undo();
    expect(editor.value).toBe("");
  });

  test("a blob of the page's own", async () => {
    const editor = await open();
    paste(editor, { "text/html": `<p>x<img src="${URL.createObjectURL(file("", "a"))}"></p>` });
    await expect.poll(() => editor.value).toBe(`<p>x${embedded("a")}</p>`);
  });

  test("a spreadsheet gives its table, and not its picture", async () => {
    const editor = await open("", { extraPlugins: ["insertImage"] });
    paste(editor, { "text/html": "<table><tr><td class=xl1>a</td></tr></table>" }, [file("image.png", "a")]);
    expect(editor.value).toBe("<table><tbody><tr><td>a</td></tr></tbody></table>");
  });
});
