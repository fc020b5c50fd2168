import { Editor } from "inkframe";
import { expect, onTestFinished, test } from "vitest";
import { userEvent } from "vitest/browser";
import { addToPage } from "../../../test/harness.js";

async function openForm(fields) {
  const form = addToPage(`<form>${fields}</form>`).firstChild;
  const textarea = form.querySelector("textarea");
  const editor = new Editor({}, textarea);
  const submitted = [];
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    submitted.push(textarea.value);
  });
  onTestFinished(() => editor.close(false));
  await editor.onLoadDeferred;
  editor.placeCursorAtEnd();
  return { form, editor, submitted };
}

test("the content is submitted under the textarea's name, in its place", async () => {
  const { form, submitted } = await openForm(
    '<input name="a[]" value="1"><textarea name="a[]"><p>x</p>\n</textarea><input name="z">',
  );
  await userEvent.keyboard("y");
  expect([...new FormData(form)]).toEqual([
    ["a[]", "1"],
    ["a[]", "<p>xy</p>\n"],
    ["z", ""],
  ]);
  await userEvent.keyboard("z");
  form.requestSubmit();
  expect(submitted).toEqual(["<p>xyz</p>\n"]);
});

test("a required field blocks the submit only while it is empty", async () => {
  const { form, submitted } = await openForm('<textarea name="a" required></textarea>');
  form.requestSubmit();
  await userEvent.keyboard("x");
  form.requestSubmit();
  expect(submitted).toEqual(["<p>x</p>"]);
});

test("a reset restores the initial content", async () => {
  const { form, editor } = await openForm('<textarea name="a">x</textarea>');
  await userEvent.keyboard("y");
  form.reset();
  expect(editor.value).toBe("x");
});

test("the label names the editor and focuses it", async () => {
  const { form, editor } = await openForm('<label for="body">Story</label><textarea id="body"></textarea>');
  editor.blur();
  await userEvent.click(form.firstChild);
  expect([editor.editNode.ariaLabel, editor.view.hasFocus()]).toEqual(["Story", true]);
});

test("a failing filter stops the submit instead of sending stale content", async () => {
  const { form, editor, submitted } = await openForm('<textarea name="a">x</textarea>');
  const errors = [];
  editor.on("error", ({ code }) => errors.push(code));
  editor.contentPostFilters.push(() => JSON.parse("{"));
  form.requestSubmit();
  expect([submitted, errors]).toEqual([[], ["filter-failed"]]);
});
