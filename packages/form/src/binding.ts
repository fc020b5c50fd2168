import type { RichText } from "inkframe/core";
import { fingerprint } from "./identity.js";

/**
 * Ties an editor to a framework's state, until the editor is destroyed. `report` hears of each edit and form reset.
 * Returns a function that takes the state's value: an echo of a report is ignored, however late, and any other loads.
 */
export function bindValue(editor: RichText, report: (html: string) => void): (html: string) => void {
  /** Fingerprints of the reports that have not come back, oldest first. */
  const unanswered: string[] = [];
  let latest: string | undefined;
  let loading = false;

  function announce(): void {
    const html = editor.getValue();
    if (html === latest) return;
    latest = html;
    unanswered.push(fingerprint(html));
    report(html);
  }

  editor.on("input", announce);
  editor.on("clean", () => {
    if (editor.isLoaded && !loading) announce();
  });
  return (html) => {
    const echo = unanswered.indexOf(fingerprint(html));
    // State that has reached one report has skipped those before it.
    unanswered.splice(0, echo < 0 ? unanswered.length : echo + 1);
    if (echo >= 0) return;
    loading = true;
    try {
      editor.setValue(html);
      latest = html;
    } finally {
      loading = false;
    }
  };
}
