import { addContextMenu, addSelect, commandItem, openDialog, openMenu, openPalette } from "inkframe/ui";
import { describe, expect, test, vi } from "vitest";
import { commands, userEvent } from "vitest/browser";
import { addToPage, openEditor, toolbarButton } from "../../../test/harness.js";
import { chromeRoot, click, control, expectAccessible, fill, pointOn, press } from "../../../test/ui.js";

const focused = (editor) => chromeRoot(editor).activeElement?.ariaLabel;
const popups = (editor) => [...chromeRoot(editor).querySelectorAll(".popup,dialog")];
const painted = (editor) => [...editor.window.CSS.highlights.values()].flatMap((each) => [...each].map(String));

async function openKit(notation = "<p>a[b]c</p>", options = {}) {
  const picked = vi.fn();
  const item = (label, more) => ({ label, run: () => picked(label), ...more });
  const entries = [
    item("Insert", { items: [item("Above"), item("Below")] }),
    item("Header", { checked: true }),
    "|",
    item("Merge", { disabled: true }),
  ];
  const setup = (context) => {
    const { editor } = context;
    const button = (command, popup, activate) => {
      context.addCommand(command, () => true);
      context.addButton({ command, label: command, popup, activate });
    };
    const fields = { name: { label: "Name" } };
    button("menu", "menu", (anchor) => openMenu(editor, anchor, "Menu", entries));
    button("palette", "dialog", (anchor) => openPalette(editor, anchor, { label: "Ink", onPick: picked }));
    button("dialog", "dialog", () => openDialog(editor, { title: "Dialog", fields, onSubmit: picked }));
    const options = ["p", "h1"].map((value) => ({ value, label: value.toUpperCase() }));
    addSelect(context, { command: "formatBlock", label: "Block", options });
    addContextMenu(context, () =>
      editor.queryCommandState("bold") ? [commandItem(editor, "selectAll", { label: "All" })] : [],
    );
  };
  return { picked, editor: await openEditor(notation, { plugins: [{ name: "kit", setup }], ...options }) };
}

describe.each(["menu", "palette", "dialog", "formatBlock"])("%s", (name) => {
  test("keeps the selection in sight, and gives the focus back to the content", async () => {
    const { editor } = await openKit();
    const blurred = vi.fn();
    editor.on("blur", blurred);
    await click(toolbarButton(editor, name));
    expect(popups(editor)[0].contains(chromeRoot(editor).activeElement)).toBe(true);
    expect([editor.notation, painted(editor)]).toEqual(["<p>a[b]c</p>", ["b"]]);
    await expectAccessible(editor);
    await userEvent.keyboard("{Escape}x");
    await expect.poll(() => editor.notation).toBe("<p>ax|c</p>");
    expect([popups(editor), painted(editor), blurred.mock.calls]).toEqual([[], [], []]);
  });

  test("opened by key, gives the focus back to its button", async () => {
    const { editor } = await openKit();
    toolbarButton(editor, name).focus();
    await userEvent.keyboard("{Enter}");
    expect(popups(editor)).toHaveLength(1);
    await userEvent.keyboard("{Escape}");
    expect(chromeRoot(editor).activeElement).toBe(toolbarButton(editor, name));
  });

  test("neither submits the page's form nor adds to it", async () => {
    const form = addToPage("<form><button>Save</button></form>").firstChild;
    const { editor } = await openKit();
    const heard = vi.fn((event) => event.preventDefault());
    for (const type of ["submit", "input", "change"]) form.addEventListener(type, heard);
    form.append(editor.domNode);
    await expect.poll(() => editor.editNode?.isConnected && editor.window !== null).toBe(true);
    await click(toolbarButton(editor, name));
    expect([form.elements.length, [...new FormData(form)]]).toEqual([1, []]);
    await userEvent.keyboard("x{Enter}{Enter}");
    expect(heard).not.toHaveBeenCalled();
  });

  test("is the same under hostile CSS, in a clipped and transformed box", async () => {
    const { editor } = await openKit();
    const measure = async () => {
      await click(toolbarButton(editor, name));
      const [popup] = popups(editor);
      const { left, top, width, height } = popup.getBoundingClientRect();
      const { color, backgroundColor, font, letterSpacing, textTransform } = getComputedStyle(popup);
      expect(popup.contains(chromeRoot(editor).elementFromPoint(left + width / 2, top + height - 8))).toBe(true);
      await userEvent.keyboard("{Escape}");
      return [Math.round(width), Math.round(height), color, backgroundColor, font, letterSpacing, textTransform];
    };
    const plain = await measure();
    addToPage(`<style>
      * { font: 40px/3 serif !important; color: red !important; letter-spacing: 9px; text-transform: uppercase; --text: red }
      button, input, dialog, [popover], .popup, .item { display: none !important }
      .inkframe { height: 60px; overflow: hidden; transform: translateX(5px) }</style>`);
    expect(await measure()).toEqual(plain);
  });

  test("takes its colours from the theme and from custom properties, and closes with the editor", async () => {
    const { editor } = await openKit("<p>a|</p>", { theme: "dark" });
    await click(toolbarButton(editor, name));
    const style = getComputedStyle(popups(editor)[0]);
    expect(style.backgroundColor).toBe("rgb(27, 31, 39)");
    await expectAccessible(editor);
    addToPage("<style>:root { --inkframe-background: rgb(1, 2, 3); --inkframe-font: cursive }</style>");
    expect([style.backgroundColor, style.fontFamily]).toEqual(["rgb(1, 2, 3)", "cursive"]);
    editor.close();
    expect(popups(editor)).toEqual([]);
  });
});

test("a menu is driven by keys: arrows, a first letter, submenus", async () => {
  const { editor, picked } = await openKit();
  await userEvent.keyboard("{Alt>}{F10}{/Alt}{ArrowDown}");
  expect(focused(editor)).toBe("Insert");
  await userEvent.keyboard("m{Enter}");
  expect([focused(editor), picked.mock.calls]).toEqual(["Merge", []]);
  await userEvent.keyboard("{ArrowDown}{ArrowRight}");
  expect(focused(editor)).toBe("Above");
  await expectAccessible(editor);
  await userEvent.keyboard("{ArrowLeft}");
  expect([focused(editor), popups(editor).length]).toEqual(["Insert", 1]);
  await userEvent.keyboard("{Enter}{End}{Enter}");
  expect([picked.mock.calls, popups(editor), editor.view.hasFocus()]).toEqual([[["Below"]], [], true]);
});

test("a submenu opens under the pointer, and to the left in a right-to-left editor", async () => {
  const { editor, picked } = await openKit("<p>a|</p>", { language: { lang: "ar", dir: "rtl", messages: {} } });
  await press(editor, "menu");
  const { x, y } = pointOn(control(editor, "Insert"));
  await commands.mouse("move", x, y);
  await expect.poll(() => popups(editor).length).toBe(2);
  const [menu, submenu] = popups(editor).map((each) => each.getBoundingClientRect());
  expect(submenu.left).toBeLessThan(menu.left);
  await press(editor, "Below");
  expect(picked.mock.calls).toEqual([["Below"]]);
});

test("a pop-up closes on its own button and on a click in the content, but not on its padding", async () => {
  const { editor } = await openKit();
  await press(editor, "palette", "palette");
  expect(popups(editor)).toEqual([]);
  await press(editor, "palette");
  await click(pointOn(popups(editor)[0], 0.5, 0.98));
  expect(focused(editor)).toBe("White");
  await click(pointOn(editor.editNode, 0.9, 0.9));
  expect([popups(editor), editor.view.hasFocus()]).toEqual([[], true]);
});

test("a palette is a grid that keeps Tab, and offers no colour and any colour", async () => {
  const { editor, picked } = await openKit();
  await press(editor, "palette");
  await userEvent.keyboard("{ArrowUp}{ArrowDown}{ArrowRight}{Tab}{Tab}{Tab}");
  expect(focused(editor)).toBe("Red");
  await userEvent.keyboard("{Enter}");
  await press(editor, "palette", "No color", "palette", "Custom…");
  await fill(editor, { Color: "red;top:0" });
  expect(control(editor, "OK").disabled).toBe(true);
  await fill(editor, { Color: "teal" });
  expect(control(editor, "Pick a color").value).toBe("#008080");
  await press(editor, "OK");
  expect(picked.mock.calls).toEqual([["#dc2626"], [null], ["teal"]]);
});

test("a select shows the command's value, and opens on it", async () => {
  const { editor } = await openKit("<h1>a|</h1>");
  await press(editor, "Block: H1");
  expect([focused(editor), control(editor, "H1").role]).toEqual(["H1", "menuitemradio"]);
  await press(editor, "P");
  expect([editor.notation, toolbarButton(editor, "formatBlock").textContent]).toEqual(["<p>a|</p>", "P"]);
});

test("the context menu is for what is under the pointer, and is the browser's where it has no items", async () => {
  const { editor } = await openKit("<p>|a <b>bold</b></p>");
  const event = new editor.window.MouseEvent("contextmenu", { bubbles: true, cancelable: true });
  expect([editor.editNode.dispatchEvent(event), popups(editor)]).toEqual([true, []]);
  await click(editor.editNode.querySelector("b"), { button: "right" });
  await expectAccessible(editor);
  await press(editor, "All");
  expect(editor.state.selection.to).toBe(editor.state.doc.content.size);
});
