import type { Question, RichText } from "inkframe/core";
import { createButton } from "./buttons.js";
import { h } from "./dom.js";

const NOTICE_TIME = 7000;

interface Places {
  readonly header: HTMLElement;
  readonly body: HTMLElement;
  readonly footer: HTMLElement;
}

function createQuestion(editor: RichText, message: string, { actions, signal }: Question): HTMLElement {
  const buttons = actions.map(({ label, run }) =>
    createButton(label, () => {
      editor.focus();
      run();
      bar.remove();
    }),
  );
  const bar = h(
    "div",
    { class: "question", part: "question" },
    h("span", { role: "alert" }, message),
    h("div", { class: "row" }, ...buttons),
  );
  signal?.addEventListener("abort", () => bar.remove());
  return bar;
}

/** Shows the editor's notices over the content, its questions above it, and why it is invalid below it. */
export function showNotices(editor: RichText, { header, body, footer }: Places): void {
  const notices = body.appendChild(h("div", { class: "notices", role: "status" }));
  let timer: ReturnType<typeof setTimeout> | undefined;
  const clear = (): void => {
    clearTimeout(timer);
    notices.replaceChildren();
  };
  editor.on("close", clear);
  editor.on("notice", (message, question) => {
    if (question) {
      header.append(createQuestion(editor, message, question));
      return;
    }
    clear();
    notices.append(h("div", { class: "notice" }, message));
    timer = setTimeout(clear, NOTICE_TIME);
  });

  const invalid = h("div", { class: "invalid-message", part: "invalid-message", role: "alert" });
  const showInvalid = (): void => {
    const message = editor.get("invalidMessage");
    if (invalid.textContent !== message) invalid.textContent = message;
    if (!message) invalid.remove();
    else if (!invalid.parentNode) footer.prepend(invalid);
  };
  showInvalid();
  editor.on("settingChanged", showInvalid);
}
