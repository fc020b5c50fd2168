import { InkframeEditor } from "inkframe/vue";
import { expect, onTestFinished, test } from "vitest";
import { userEvent } from "vitest/browser";
import { createSSRApp, h, KeepAlive, nextTick, ref } from "vue";
import { renderToString } from "vue/server-renderer";

test("hydrates, ignores late echoes, survives KeepAlive and loads another value", async () => {
  const form = document.body.appendChild(document.createElement("form"));
  onTestFinished(() => form.remove());
  const [model, shown, component, reports] = [ref("<p>x</p>"), ref(true), ref(), []];
  const props = { ref: component, name: "a", "onUpdate:modelValue": (html) => reports.push(html) };
  const child = () => (shown.value ? h(InkframeEditor, { ...props, modelValue: model.value }) : h("p"));
  const root = { render: () => h(KeepAlive, null, child) };
  form.innerHTML = await renderToString(createSSRApp(root));
  expect(new FormData(form).get("a")).toBe("<p>x</p>");
  const app = createSSRApp(root);
  app.mount(form);
  const { editor } = component.value;
  expect(ref(editor).value).toBe(editor);
  await editor.onLoadDeferred;

  editor.placeCursorAtStart();
  await userEvent.keyboard("ab");
  await expect.poll(() => reports).toEqual(["<p>ax</p>", "<p>abx</p>"]);
  for (model.value of reports) {
    await nextTick();
    expect([editor.value, editor.state.selection.head]).toEqual(["<p>abx</p>", 3]);
  }
  for (shown.value of [false, true]) await nextTick();
  await expect.poll(() => form.querySelector("iframe").contentDocument.body.textContent).toBe("abx");
  expect(editor.queryCommandEnabled("undo")).toBe(true);

  model.value = "<p>other</p>";
  await nextTick();
  expect(new FormData(form).get("a")).toBe("<p>other</p>");
  app.unmount();
  expect(editor.isClosed).toBe(true);
});
