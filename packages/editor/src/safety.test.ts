// Hostile markup goes in by every way. The saved value is then judged by a checker of the test's own, and put in a
// live page.
import fc from "fast-check";
import { afterEach, describe, expect, test } from "vitest";
import { runs } from "../../../test/generate.js";
import { addToPage, openEditor, paste } from "../../../test/harness.js";
import { chromeRoot, control, openDialogOf } from "../../../test/ui.js";

const RUN = "top.ran=1";
const URLS = [
  `javascript:${RUN}`,
  ` JaVa\tscript:${RUN}`,
  `\x01javascript:${RUN}`,
  `data:text/html,<script>${RUN}</script>`,
  "vbscript:x",
];
const PAYLOADS = [
  `<script>${RUN}</script>`,
  `<img src=x onerror="${RUN}">`,
  `<svg onload="${RUN}">`,
  `<details open ontoggle="${RUN}">`,
  `<iframe srcdoc="<script>${RUN}</script>">`,
  `<input autofocus onfocus="${RUN}">`,
  `<svg><a><animate attributeName=href values="javascript:${RUN}"/><text>a</text></a></svg>`,
  `<meta http-equiv=refresh content="0;javascript:${RUN}">`,
  ...URLS.flatMap((url) => [
    `<a href="${url}">a</a>`,
    `<iframe src="${url}"></iframe>`,
    `<form action="${url}"><button>a`,
    `<object data="${url}">`,
  ]),
];
const CONTEXTS =
  `svg math mtext mglyph annotation-xml foreignObject desc style title textarea noscript xmp noembed iframe
  template form select option table tr td caption p a`.split(/\s+/);
const context = fc.constantFrom(...CONTEXTS);
const payload = fc.constantFrom(...PAYLOADS);
const quoted = (html) => html.replaceAll('"', "&quot;");
const hostile = fc
  .array(
    fc.oneof(
      payload,
      context.map((tag) => `<${tag}>`),
      context.map((tag) => `</${tag}>`),
      fc.tuple(context, payload).map(([tag, html]) => `<p title="</${tag}>${quoted(html)}">`),
      fc.tuple(context, payload).map(([tag, html]) => `<!--</${tag}>${html}-->`),
      payload.map((html) => html.replaceAll("<", "&lt;")),
      fc.constantFrom("<!--", "-->", "--!>", "<![CDATA[", "]]>", "<?", "text", '"', "<"),
    ),
    { minLength: 1, maxLength: 8 },
  )
  .map((parts) => parts.join(""));

function dangersIn(root) {
  const isActive = ({ name, value }) =>
    /^(on|srcdoc$|http-equiv$)/i.test(name) ||
    (/^(href|xlink:href|src|action|formaction|data)$/.test(name) &&
      /^(javascript|vbscript|data):/.test(URL.parse(value)?.protocol)) ||
    (name === "attributeName" && /href/.test(value));
  return [...root.querySelectorAll("*")]
    .filter(
      (element) =>
        /^(script|object|embed|base|template)$/.test(element.localName) || [...element.attributes].some(isActive),
    )
    .map((element) => element.outerHTML);
}

function expectHarmless(editor) {
  const { value } = editor;
  const published = addToPage("");
  published.append(document.createRange().createContextualFragment(value));
  expect([...dangersIn(published), ...dangersIn(editor.editNode), ...dangersIn(chromeRoot(editor))]).toEqual([]);
  published.remove();
  editor.setValue("");
  editor.setValue(value);
  expect(editor.value).toBe(value);
}

afterEach(async () => {
  await new Promise((resolve) => setTimeout(resolve, 50));
  expect(top.ran).toBeUndefined();
});

test("the checker finds every payload", () => {
  const missed = PAYLOADS.filter((html) => !dangersIn(new DOMParser().parseFromString(html, "text/html")).length);
  expect(missed).toEqual([]);
});

function type(field, text) {
  field.value = text;
  field.dispatchEvent(new Event("input", { bubbles: true }));
}

function drop(editor, html) {
  const dataTransfer = new editor.window.DataTransfer();
  dataTransfer.setData("text/html", html);
  editor.editNode.dispatchEvent(
    Object.assign(new Event("drop", { bubbles: true, cancelable: true }), { dataTransfer, clientX: 30, clientY: 30 }),
  );
}

const sliceContext = JSON.stringify(["container", { tag: "script", attributes: [["onclick", RUN]] }]);
const WAYS_IN = {
  set: (editor, html) => editor.setValue(html),
  "the textarea": (editor, html) => Object.assign(editor.textarea, { value: html }),
  insertHTML: (editor, html) => editor.execCommand("insertHTML", html),
  paste: (editor, html) => paste(editor, { "text/html": html }),
  "paste as text": (editor, html) => paste(editor, { "text/plain": html }),
  "paste from Word": (editor, html) => paste(editor, { "text/html": `<p class=MsoNormal>a</p>${html}` }),
  "data-pm-slice": (editor, html) =>
    paste(editor, { "text/html": `<p data-pm-slice="1 1 ${quoted(sliceContext)}">a</p>${html}` }),
  "ProseMirror's pasteHTML": (editor, html) =>
    editor.view.pasteHTML(`<p data-pm-slice="1 1 ${quoted(sliceContext)}">a</p>${html}`),
  drop,
  "the source view": (editor, html) => {
    editor.execCommand("viewSource");
    type(chromeRoot(editor).querySelector("textarea"), html);
    editor.execCommand("viewSource");
  },
};

describe.each(Object.entries(WAYS_IN))("by %s", (_name, enter) => {
  test("nothing that runs gets in, and saving again changes nothing", async () => {
    const editor = await openEditor();
    const property = fc.property(hostile, (html) => {
      editor.load("<p>a|b</p>");
      enter(editor, html);
      expectHarmless(editor);
    });
    fc.assert(property, {
      ...runs(40),
      numRuns: PAYLOADS.length + runs(40).numRuns,
      examples: PAYLOADS.map((html) => [html]),
    });
  });
});

test("nothing that runs gets in by loading", async () => {
  expectHarmless(await openEditor("", { value: PAYLOADS.map((html) => `<div>${html}</iframe></svg></div>`).join("") }));
});

const ARGUMENTS = [
  ...URLS.slice(0, 3),
  `"><img src=x onerror=${RUN}>`,
  `red;background:url(javascript:${RUN})`,
  "script",
];

test.each(["createLink", "insertImage", "foreColor", "hiliteColor", "fontName", "fontSize", "formatBlock"])(
  "nothing that runs gets in as the argument of %s",
  async (command) => {
    const editor = await openEditor();
    for (const argument of ARGUMENTS) {
      editor.load("<p>[a]</p>").execCommand(command, argument);
      expectHarmless(editor);
    }
  },
);

test.each(["createLink", "insertImage"])("nothing that runs gets in by the dialog of %s", async (command) => {
  const editor = await openEditor();
  for (const text of ARGUMENTS) {
    editor.load("<p>a|</p>").execCommand(command);
    const dialog = openDialogOf(editor);
    for (const field of dialog.querySelectorAll("input[type=text]:not([inputmode=decimal])")) type(field, text);
    dialog.querySelector(".primary").click();
    if (dialog.isConnected) control(editor, "Cancel").click();
    expectHarmless(editor);
  }
});
