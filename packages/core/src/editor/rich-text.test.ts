import { RichText } from "inkframe";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { userEvent } from "vitest/browser";
import { addToPage, createEditor, openEditor } from "../../../../test/harness.js";
import { click } from "../../../../test/ui.js";

const coded = (code) => expect.objectContaining({ code });
const styleSheet = (css) => URL.createObjectURL(new Blob([css], { type: "text/css" }));
const styleOf = (editor, selector) => editor.window.getComputedStyle(editor.document.querySelector(selector));

function record(editor, ...names) {
  const log = [];
  for (const name of names) editor.on(name, (...args) => log.push([name, ...args].join(" ")));
  return log;
}

describe("life cycle", () => {
  test("calls made before load take effect", async () => {
    const editor = createEditor({ value: "old" });
    editor.set("value", "<p>a</p>");
    editor.execCommand("selectAll");
    editor.execCommand("bold");
    editor.focus();
    expect(editor.isLoaded).toBe(false);
    expect(await editor.onLoadDeferred).toBe(true);
    expect([editor.editNode.innerHTML, editor.focused]).toEqual(["<p><strong>a</strong></p>", true]);
  });

  test("a div is edited in place, closed with or without saving, and opened again", async () => {
    const div = addToPage('<div id="post"><p>a</p></div>').firstChild;
    const editor = new RichText({}, "post");
    await editor.onLoadDeferred;
    expect(div.firstChild).toBe(editor.domNode);
    editor.replaceValue("<p>b</p>");
    editor.close(false);
    expect([div.innerHTML, editor.isClosed]).toEqual(["<p>a</p>", true]);
    expect(() => editor.execCommand("bold")).toThrow(coded("editor-closed"));
    await editor.open();
    expect(editor.value).toBe("<p>a</p>");
    editor.replaceValue("<p>c</p>");
    editor.close();
    expect(div.innerHTML).toBe("<p>c</p>");
  });

  test("destroy gives the textarea back with the content, and is safe twice and before load", async () => {
    const host = addToPage("<textarea>a</textarea>");
    new RichText({}, host.firstChild).destroy();
    const editor = new RichText({}, host.firstChild);
    await editor.onLoadDeferred;
    editor.replaceValue("b");
    editor.destroy();
    editor.destroy();
    expect([host.innerHTML, host.firstChild.value]).toEqual(["<textarea>a</textarea>", "b"]);
  });

  test("a failed load rejects and leaves the textarea alone", async () => {
    const host = addToPage("<textarea>too long</textarea>");
    const editor = new RichText({ maxSize: 3 }, host.firstChild);
    editor.on("error", () => {});
    await expect(editor.onLoadDeferred).rejects.toEqual(coded("content-too-large"));
    expect([host.innerHTML, host.firstChild.value]).toEqual(["<textarea>too long</textarea>", "too long"]);
  });

  test("a missing or taken element is refused", async () => {
    expect(() => new RichText({}, "nowhere")).toThrow(coded("invalid-target"));
    const second = new RichText({}, (await openEditor()).textarea);
    second.on("error", () => {});
    await expect(second.onLoadDeferred).rejects.toEqual(coded("invalid-target"));
  });

  test("with no element, it loads once its node is placed", async () => {
    const editor = new RichText({ value: "a" });
    onTestFinished(() => editor.destroy());
    await new Promise((resolve) => setTimeout(resolve));
    addToPage("").append(editor.domNode);
    await editor.onLoadDeferred;
    expect(editor.editNode.textContent).toBe("a");
  });

  test("a moved editor keeps content, selection and history", async () => {
    const editor = await openEditor("<p>a[b]</p>");
    editor.execCommand("bold");
    const { view } = editor;
    addToPage("").append(editor.domNode);
    await expect.poll(() => editor.view).not.toBe(view);
    editor.focus();
    await userEvent.keyboard("{Control>}z{/Control}x");
    expect(editor.notation).toBe("<p>ax|</p>");
  });

  test("it works through a proxy", async () => {
    const editor = new Proxy(await openEditor("<p>[a]</p>"), {});
    editor.execCommand("bold");
    expect(editor.get("value")).toBe("<p><strong>a</strong></p>");
  });
});

describe("the frame", () => {
  test("is in standards mode, and styles do not cross it", async () => {
    const host = addToPage("<style>p { color: rgb(255, 0, 0) }</style><h6>host</h6>");
    const styleSheets = `${styleSheet(".site p { margin-left: 7px }")}; ${styleSheet("h6, p { word-spacing: 3px }")}`;
    const editor = await openEditor("<p>a</p>", { styleSheets, bodyClass: "site wide" });
    expect(editor.document.compatMode).toBe("CSS1Compat");
    expect(styleOf(editor, "p")).toMatchObject({ marginLeft: "7px", wordSpacing: "3px", color: "rgb(28, 35, 48)" });
    expect(getComputedStyle(host.lastChild).wordSpacing).toBe("0px");
  });

  test("takes and drops style sheets, and reports a missing one", async () => {
    const editor = await openEditor("<p>a</p>");
    const url = styleSheet("body { color: rgb(0, 128, 0) }");
    await Promise.all([editor.addStyleSheet(url), editor.addStyleSheet(url)]);
    expect([styleOf(editor, "p").color, editor.document.styleSheets.length]).toEqual(["rgb(0, 128, 0)", 1]);
    editor.removeStyleSheet(url);
    expect(styleOf(editor, "p").color).not.toBe("rgb(0, 128, 0)");
    // Firefox would still have the first one in its cache.
    const missing = styleSheet("");
    URL.revokeObjectURL(missing);
    await editor.addStyleSheet(missing);
    expect(editor.errors).toEqual([coded("style-sheet-failed")]);
  });

  test("has a fixed height, or grows and shrinks above its least", async () => {
    const editor = await openEditor("", { height: "120px", minHeight: "150px" });
    expect(editor.iframe.offsetHeight).toBe(120);
    editor.set("height", "");
    expect(editor.iframe.offsetHeight).toBe(150);
    editor.value = "<p>a</p>".repeat(20);
    expect(editor.iframe.offsetHeight).toBeGreaterThan(600);
    expect(editor.document.documentElement.scrollHeight).toBe(editor.iframe.offsetHeight);
    editor.value = "";
    await expect.poll(() => editor.iframe.offsetHeight).toBe(150);
  });

  test("stays scrolled where it is when everything is selected and formatted, and when that is undone", async () => {
    const value = "<p>line</p>".repeat(60);
    const editor = await openEditor("", { value, height: "200px", plugins: ["bold"] });
    editor.window.scrollTo(0, 500);
    await userEvent.keyboard("{Control>}ab{/Control}");
    expect([editor.value, editor.window.scrollY]).toEqual(["<p><strong>line</strong></p>".repeat(60), 500]);
    await userEvent.keyboard("{Control>}z{/Control}");
    expect([editor.value, editor.window.scrollY]).toEqual([value, 500]);
  });

  test("runs no script, follows no link and loads no embed", async () => {
    const editor = await openEditor('<p><a href="/away">a</a><iframe src="/embed"></iframe></p>');
    editor.document.head.append(Object.assign(editor.document.createElement("script"), { text: "window.ran = true" }));
    const click = new MouseEvent("click", { bubbles: true, cancelable: true });
    editor.editNode.querySelector("a").dispatchEvent(click);
    expect([editor.window.ran, click.defaultPrevented, editor.editNode.querySelector("iframe").src]).toEqual([
      undefined,
      true,
      "",
    ]);
  });

  test("does not wake the page's custom elements", async () => {
    const constructed = vi.fn();
    customElements.define(
      "x-awake",
      class extends HTMLElement {
        awake = constructed();
      },
    );
    await openEditor("<p><x-awake>a</x-awake></p>");
    expect(constructed).not.toHaveBeenCalled();
  });

  test("shows the placeholder only while empty, and never in the value", async () => {
    const editor = await openEditor("", { placeholder: 'Say "hi"' });
    const shown = () => {
      const block = editor.editNode.firstChild;
      const { content } = editor.window.getComputedStyle(block, "::before");
      // Firefox leaves `attr()` in a computed style.
      return content.replace(/^attr\((.+)\)$/, (_call, name) => JSON.stringify(block.getAttribute(name)));
    };
    expect([shown(), editor.value]).toEqual(['"Say \\"hi\\""', ""]);
    await userEvent.keyboard("a");
    expect(shown()).toBe("none");
  });

  test("takes no keys or commands while disabled", async () => {
    const editor = await openEditor("<p>[a]</p>");
    editor.set("disabled", true);
    await userEvent.keyboard("x{Control>}b{/Control}");
    expect([editor.execCommand("bold"), editor.queryCommandEnabled("bold"), editor.value]).toEqual([
      false,
      false,
      "<p>a</p>",
    ]);
    editor.disabled = false;
    expect(editor.execCommand("bold")).toBe(true);
  });

  test("places the caret outside a table at either end", async () => {
    const table = "<table><tbody><tr><td>a</td></tr></tbody></table>";
    const editor = await openEditor(`<p>b</p>${table}`);
    editor.placeCursorAtEnd();
    expect(editor.notation).toBe(`<p>b</p>${table}|`);
    editor.placeCursorAtStart();
    expect(editor.notation).toBe(`<p>|b</p>${table}`);
  });
});

describe("the value", () => {
  test("loading selects nothing, so that the first key deletes nothing", async () => {
    expect((await openEditor("", { value: "<hr><p>a</p>" })).notation).toBe("<hr><p>|a</p>");
  });

  test("set starts a new history, unless the value is equal", async () => {
    const editor = await openEditor("<p>a|</p>");
    editor.execCommand("insertHTML", "b");
    editor.set("value", "<p>ab</p>");
    expect([editor.notation, editor.queryCommandEnabled("undo")]).toEqual(["<p>ab|</p>", true]);
    editor.setValue("<p>c</p>");
    expect([editor.getEditorContent(), editor.queryCommandEnabled("undo")]).toEqual(["<p>c</p>", false]);
  });

  test("replaceValue is one step, and leaves nothing of the old value", async () => {
    const editor = await openEditor("<!--c--><p>[a]</p>");
    editor.replaceValue("<p>b</p>");
    expect(editor.value).toBe("<p>b</p>");
    editor.undo();
    expect(editor.notation).toBe("<!--c--><p>[a]</p>");
  });

  test("bad input fails with a code and changes nothing", async () => {
    const editor = await openEditor("<p>a</p>");
    expect(() => editor.set("value", {})).toThrow(coded("invalid-argument"));
    expect(() => editor.set("value", "<div>".repeat(300))).toThrow(coded("content-too-deep"));
    expect(() => editor.set("vaule", "b")).toThrow('Did you mean "value"?');
    expect(() => editor.execCommand("blod")).toThrow('Did you mean "bold"?');
    expect(editor.value).toBe("<p>a</p>");
  });
});

describe("filters", () => {
  test("run in order, around the sanitiser, and outgoing ones on a copy", async () => {
    const editor = createEditor({ value: "<p>0</p>" });
    editor.contentPreFilters.push((html) => html.replace("0", "01<script></script>"));
    editor.contentDomPreFilters.push((root) => root.firstChild.append("2", root.ownerDocument.createElement("script")));
    editor.contentDomPostFilters.push((root) => root.firstChild.appendChild(root.ownerDocument.createElement("i")));
    editor.contentFilters.push((html) => `${html}4`);
    await editor.onLoadDeferred;
    expect([editor.value, editor.value, editor.editNode.innerHTML]).toEqual([
      "<p>012<i></i></p>4",
      "<p>012<i></i></p>4",
      "<p>012</p>",
    ]);
  });

  const fail = () => {
    throw new Error("broken");
  };

  test.each(["contentPreFilters", "contentDomPreFilters"])(
    "one in %s that throws keeps the document",
    async (stage) => {
      const editor = await openEditor("<p>a</p>");
      editor[stage].push(fail);
      expect(() => editor.set("value", "b")).toThrow(`${stage}[0]`);
      expect([editor.value, editor.errors]).toEqual(["<p>a</p>", [coded("filter-failed")]]);
    },
  );

  test.each([
    ["contentDomPostFilters", fail],
    ["contentPostFilters", fail],
    ["contentPostFilters", () => undefined],
  ])("one in %s that fails lets no value out", async (stage, filter) => {
    const editor = await openEditor("<p>secret</p>");
    editor[stage].push(filter);
    expect(() => editor.value).toThrow(coded("filter-failed"));
    expect(editor.errors).toEqual([coded("filter-failed")]);
    editor[stage].pop();
    expect(editor.value).toBe("<p>secret</p>");
  });
});

describe("events", () => {
  test("a change made by a script leaves the focus where it is", async () => {
    const editor = await openEditor("<p>a|</p>");
    const input = addToPage("<input>").firstChild;
    input.focus();
    editor.replaceValue("<p>b</p>");
    editor.value = "<p>c</p>";
    await userEvent.keyboard("x");
    expect([input.value, editor.value]).toEqual(["x", "<p>c</p>"]);
  });

  test("input comes with each edit, and change once on blur", async () => {
    const onChange = vi.fn();
    const editor = createEditor({ onChange });
    const log = record(editor, "focus", "input", "change", "blur");
    await editor.onLoadDeferred;
    editor.value = "<p>a</p>";
    editor.placeCursorAtEnd();
    await userEvent.keyboard("b");
    editor.toolbar.focus();
    await userEvent.keyboard("{Escape}");
    await click(addToPage("<input>").firstChild);
    await expect.poll(() => log).toEqual(["focus", "input", "change <p>ab</p>", "blur"]);
    editor.focus();
    editor.blur();
    expect(onChange.mock.calls).toEqual([["<p>ab</p>"]]);
  });

  test("sanitize lists what was removed, from the first load on", async () => {
    const editor = createEditor({ value: '<p onclick="run()">a</p>' });
    const listener = vi.fn();
    const off = editor.on("sanitize", listener);
    await editor.onLoadDeferred;
    off();
    editor.value = "<script></script>";
    expect(listener.mock.calls).toEqual([[[{ kind: "attribute", tag: "p", attribute: "onclick", value: "run()" }]]]);
  });

  test("a listener that throws stops nothing", async () => {
    const editor = await openEditor();
    editor.on("input", () => JSON.parse("{"));
    const log = record(editor, "input");
    await userEvent.keyboard("a");
    expect([log, editor.value, editor.errors]).toEqual([["input"], "<p>a</p>", [coded("listener-failed")]]);
  });

  test("the earliest key handler wins, and lets the key through by returning true", async () => {
    const editor = await openEditor("<p>[a]</p>");
    const [first, second] = [vi.fn(), vi.fn(() => true)];
    const remove = editor.addKeyHandler("b", true, false, first);
    editor.addKeyHandler(66, true, false, second);
    await userEvent.keyboard("{Control>}b{/Control}");
    expect([first.mock.calls.length, second.mock.calls.length, editor.value]).toEqual([1, 0, "<p>a</p>"]);
    remove();
    await userEvent.keyboard("{Control>}b{/Control}");
    expect([second.mock.calls.length, editor.value]).toEqual([1, "<p><strong>a</strong></p>"]);
  });
});
