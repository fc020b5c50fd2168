// biome-ignore-all lint/suspicious/noTemplateCurlyInString: a widget's template has this notation
import { ProgressBar, Widget } from "inkframe/ui";
import { expect, onTestFinished, test, vi } from "vitest";
import { addToPage, openEditor } from "../../../test/harness.js";
import { chromeRoot, click, noticeOf } from "../../../test/ui.js";

function make(template, params = {}, members = {}, source = undefined) {
  const Made = Object.assign(class extends Widget {}, { template });
  const widget = Object.assign(new Made(params, source), members);
  onTestFinished(() => widget.destroy());
  return widget;
}

test.each(['"><img src=x>', "' hidden='", "a hidden", "&amp; ${id} $&", "a\nb"])("%j stays text", (name) => {
  const { domNode } = make("<p title=\"${name}\" lang='${name}' class=${name}>${name}</p>", { name });
  expect([domNode.title, domNode.lang, domNode.className, domNode.textContent]).toEqual([name, name, name, name]);
  expect([domNode.childElementCount, domNode.attributes.length]).toEqual([0, 4]);
});

test("a template takes markup on request, paths, and any root", () => {
  const { domNode } = make("<tr><td>${!html}${user.name}</td></tr>", { html: "<b>a</b>", user: { name: "b" } });
  expect([domNode.localName, domNode.innerHTML]).toEqual(["tr", "<td><b>a</b>b</td>"]);
});

test.each([
  ["<p>${nothing}</p>", /"nothing"/],
  ['<p data-attach-event="click: nothing"></p>', /"nothing"/],
  ["<p></p><p></p>", /one root/],
])("the template %s is refused", (template, message) => {
  expect(() => make(template).domNode).toThrow(message);
});

test("points and events are attached, and children live and die with their parent", async () => {
  const pressed = vi.fn();
  const source = addToPage('<div id="card"><i>kept</i></div>').firstChild;
  const template =
    '<div><button data-attach-point="button" data-dojo-attach-event="onclick: pressed">Go</button><p data-attach-point="containerNode"></p></div>';
  const parent = make(template, {}, { pressed }, source);
  const child = parent.addChild(make("<b></b>", {}, { startup: vi.fn() }));
  parent.startup();
  expect([Widget.byId("card"), parent.containerNode.textContent]).toEqual([parent, "kept"]);
  expect([child.domNode.parentNode, child.startup.mock.calls.length]).toEqual([parent.containerNode, 1]);
  expect(() => make("<p></p>", { id: "card" })).toThrow(/"card" exists/);
  await click(parent.button);
  parent.destroy();
  parent.button.click();
  expect([pressed.mock.calls.length, Widget.byId(child.id), parent.domNode.isConnected]).toEqual([1, undefined, false]);
});

test("a progress bar slows while it waits, and then shows what is known", async () => {
  const editor = await openEditor();
  const bar = new ProgressBar({ label: "Upload", expected: 1000 }).placeAt(chromeRoot(editor).firstChild);
  onTestFinished(() => bar.destroy());
  const fill = bar.domNode.firstChild;
  const [waiting] = fill.getAnimations();
  const percentAt = (currentTime) => {
    Object.assign(waiting, { currentTime });
    return Math.round((100 * fill.offsetWidth) / bar.domNode.offsetWidth);
  };
  expect([bar.domNode.ariaValueNow, ...[1000, 4000, 1e6].map(percentAt)]).toEqual([null, 50, 80, 99]);
  bar.update(7);
  expect([bar.domNode.ariaValueNow, fill.style.width, waiting.playState]).toEqual(["100", "100%", "idle"]);
});

test("a notice is text, and in sight in an editor that is taller than the window", async () => {
  const editor = await openEditor("", { height: "3000px" });
  scrollTo(0, 0);
  editor.notify("<b>Saved</b>");
  const { top, bottom } = chromeRoot(editor).querySelector(".notice").getBoundingClientRect();
  expect([noticeOf(editor), top > 0, bottom < innerHeight]).toEqual(["<b>Saved</b>", true, true]);
});
