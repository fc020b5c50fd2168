import { expect, test } from "vitest";
import { userEvent } from "vitest/browser";
import { expectOneStep, openEditor } from "../../../test/harness.js";
import {
  chromeRoot,
  click,
  control,
  drag,
  expectAccessible,
  fill,
  openDialogOf,
  pointOn,
  press,
} from "../../../test/ui.js";

const open = (notation, options) => openEditor(notation, { plugins: ["insertImage"], ...options });
const picture = (width, height) => Object.assign(document.createElement("canvas"), { width, height }).toDataURL();
const WIDE = picture(200, 100);
const CENTER = "margin-left: auto; margin-right: auto;";

test.each([
  ["<p>a|b</p>", { URL: "a.png", "Alternative text": '"A"' }, '<p>a<img src="a.png" alt="&quot;A&quot;">|b</p>'],
  [
    "<p>|</p>",
    { URL: "a.png", Caption: "<b>", Alignment: "right" },
    '<figure style="float: right;"><img src="a.png" alt=""><figcaption>&lt;b&gt;|</figcaption></figure>',
  ],
  [
    '<p>a[<img src="a" style="float: left;">]b</p>',
    { Caption: "C" },
    '<p>a</p><figure style="float: left;">[<img src="a">]<figcaption>C</figcaption></figure><p>b</p>',
  ],
  [
    '<!--a--><p id="p"><a href="/big">[<img src="a">]</a></p><!--b-->',
    { Caption: "C" },
    '<!--a--><figure id="p"><a href="/big">[<img src="a">]</a><figcaption>C</figcaption></figure><!--b-->',
  ],
  [
    '<div class="d">[<img src="a">]</div>',
    { Caption: "C" },
    '<div class="d"><figure>[<img src="a">]<figcaption>C</figcaption></figure></div>',
  ],
  ['<figure>[<img src="a">]<figcaption>C</figcaption></figure>', { Caption: "" }, '<p>[<img src="a">]</p>'],
  [
    '<figure class="f"><figcaption>C</figcaption>[<img src="a">]</figure>',
    { Caption: "" },
    '<figure class="f">[<img src="a">]</figure>',
  ],
  [
    '<figure>\n [<img src="a">]\n <figcaption class="c">By <a href="/x">Ann</a>,\n 1901</figcaption>\n</figure>',
    { Caption: "By Ann, 1902" },
    '<figure>\n [<img src="a">]\n <figcaption class="c">By <a href="/x">Ann</a>,\n 1902</figcaption>\n</figure>',
  ],
  [
    '<figure class="wp-block-image alignleft size-large">[<img src="a" class="wp-image-4">]</figure>',
    { Alignment: "center", Caption: "C" },
    '<figure class="wp-block-image aligncenter size-large">[<img src="a" class="wp-image-4">]<figcaption>C</figcaption></figure>',
  ],
  [
    '<p>[<picture><source srcset="a.avif"><img src="a" srcset="b 2x" alt=" A "></picture>]</p>',
    { Width: "50%" },
    '<p>[<picture><source srcset="a.avif"><img src="a" srcset="b 2x" alt=" A " style="width: 50%;"></picture>]</p>',
  ],
  [
    '<p>[<picture class="p"><source srcset="a.avif"><img src="a" srcset="b 2x" width="40" height="10"></picture>]</p>',
    { URL: "new" },
    '<p>[<picture class="p"><img src="new" width="40"></picture>]</p>',
  ],
  [
    '<p>[<img src="a" width="40" height="10" style="height:auto">]</p>',
    { Width: "100" },
    '<p>[<img src="a" width="100" height="25" style="height:auto">]</p>',
  ],
  [
    '<p>[<img src="a" style="width:40px;height:10px;color:red">]</p>',
    { Height: "20" },
    '<p>[<img src="a" style="width: 80px;height: 20px;color:red">]</p>',
  ],
  [
    '<p>[<img src="a" width="40" height="10">]</p>',
    { "Keep proportions": false, Width: "9" },
    '<p>[<img src="a" width="9" height="10">]</p>',
  ],
  ['<p>[<img src="a" align="left">]</p>', { Alignment: "right" }, '<p>[<img src="a" align="right">]</p>'],
  ['<p>[<img src="a">]</p>', { Alignment: "center" }, `<p>[<img src="a" style="display: block; ${CENTER}">]</p>`],
  [`<p>[<img src="a" style="display: block; ${CENTER}">]</p>`, { Alignment: "none" }, '<p>[<img src="a">]</p>'],
  [
    '<p>[<img srcset="a 2x" width="x">]</p>',
    { "Alternative text": "A" },
    '<p>[<img srcset="a 2x" width="x" alt="A">]</p>',
  ],
])("dialog: %s with %j", async (before, values, after) => {
  const editor = await open(before);
  await press(editor, "Image");
  await fill(editor, values);
  await expectOneStep(editor, () => press(editor, "OK"), after);
});

test("confirming it unchanged changes nothing, even with a long data: URL", async () => {
  const html = `<figure>[<img src="data:image/png;base64,${"A".repeat(4000)}" alt=" a " width="1.5">]<figcaption> <i>C</i><br>D </figcaption></figure>`;
  const editor = await open(html);
  await press(editor, "Image");
  expect(control(editor, "URL").value.length).toBeLessThan(100);
  await press(editor, "OK");
  expect([editor.notation, editor.queryCommandEnabled("undo"), openDialogOf(editor)]).toEqual([html, false, null]);
});

test("the ratio comes from the picture, and follows a new one", async () => {
  const editor = await open(`<p>[<img src="${WIDE}">]</p>`);
  await press(editor, "Image");
  await expect.poll(() => chromeRoot(editor).querySelector("img.loaded")).not.toBe(null);
  await fill(editor, { Width: "50" });
  expect(control(editor, "Height").value).toBe("25");
  await fill(editor, { URL: picture(1, 2), Caption: "" });
  await expect.poll(() => control(editor, "Height").value).toBe("100");
  await expectAccessible(editor);
});

test.each([{ URL: "javascript:run()" }, { URL: "blob:x" }, { Width: "wide" }, { Height: "0" }])(
  "%j is refused with a reason",
  async (values) => {
    const editor = await open('<p>[<img src="a">]</p>');
    await press(editor, "Image");
    await fill(editor, values);
    expect(control(editor, "OK").disabled).toBe(true);
    expect(chromeRoot(editor).querySelector(".problem").textContent).toMatch(/cannot be used|Enter a size/);
  },
);

test.each([
  ["a double click", (_editor, image) => click(image, { clickCount: 2 })],
  ["Enter", (_editor, image) => click(image).then(() => userEvent.keyboard("{Enter}"))],
  ["the context menu", (editor, image) => click(image, { button: "right" }).then(() => press(editor, "Edit image"))],
])("%s opens it", async (_name, act) => {
  const editor = await open(`<p>|a<picture><img src="${WIDE}" alt="A" width="99" height="50"></picture></p>`);
  await act(editor, editor.editNode.querySelector("img"));
  expect(control(editor, "Alternative text").value).toBe("A");
});

test("the command opens it where the plugin is not listed, and leaves nothing behind", async () => {
  const editor = await open("<p>|</p>", { plugins: [] });
  const sheets = chromeRoot(editor).adoptedStyleSheets.length;
  editor.execCommand("insertImage");
  await userEvent.keyboard("a.png{Enter}");
  expect(editor.value).toBe('<p><img src="a.png" alt=""></p>');
  expect(chromeRoot(editor).adoptedStyleSheets.length).toBe(sheets);
});

test("a caption is edited in place, and goes with its image", async () => {
  const editor = await open(`<p>|a</p><figure><img src="${WIDE}" height="100"><figcaption>C</figcaption></figure>`);
  await click(pointOn(editor.editNode.querySelector("figcaption"), 0.9));
  await userEvent.keyboard("D");
  expect(editor.value).toContain("<figcaption>CD</figcaption>");
  editor.undo();
  await click(editor.editNode.querySelector("img"));
  await expectOneStep(editor, () => userEvent.keyboard("{Backspace}"), "<p>a|</p>");
});

test.each([
  [3, 50, 'width="200" height="100"', 'width="250" height="125"'],
  [0, 10, 'width="200"', 'width="190"'],
  [1, -100, 'style="width: 200px;"', 'style="width: 100px;"'],
])("handle %i dragged by %i resizes %s", async (index, distance, before, after) => {
  const editor = await open(`<p>[<img src="${WIDE}" ${before}>]</p>`);
  const handle = editor.document.querySelectorAll("inkframe-handle")[index];
  await expect.poll(() => handle.parentNode.offsetHeight).toBe(100);
  const to = pointOn(handle, 0.5 + distance / handle.offsetWidth);
  await expectOneStep(editor, () => drag(handle, to), `<p>[<img src="${WIDE}" ${after}>]</p>`);
});

test("there are no handles while read-only, or once the plugin is removed", async () => {
  const editor = await open('<p>[<img src="a">]</p>');
  const count = () => editor.document.querySelectorAll("inkframe-handle").length;
  const counts = [count()];
  for (const readOnly of [true, false]) counts.push(editor.set("readOnly", readOnly) && count());
  editor.removePlugin("insertImage");
  expect([...counts, count()]).toEqual([4, 0, 4, 0]);
});
