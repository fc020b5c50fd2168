/** The attribute of the frame's body that turns the outlines on. */
export const SWITCH = "data-inkframe-blocks";

const LABELLED = `p h1 h2 h3 h4 h5 h6 div pre address blockquote ul ol dl dt dd figure figcaption section article aside
  header footer nav main details summary form fieldset`.split(/\s+/);

const labelled = `[${SWITCH}] :is(${LABELLED})`;
// The placeholder is drawn in the same pseudo-element.
const label = ":not([data-inkframe-placeholder])::before";

/** The labels are generated text and not images, which a strict content security policy would block. */
export const outlines = `
${labelled}, [${SWITCH}] :is(li, table, caption, td, th) { outline: 1px dashed #8d96a8; outline-offset: -1px }
${labelled} { position: relative; padding-block: 18px 4px }
[${SWITCH}] :where(${LABELLED.filter((tag) => !/^(ul|ol|pre|blockquote)$/.test(tag))}) { padding-inline: 6px }
${labelled}${label} {
  all: initial; position: absolute; top: 3px; inset-inline-start: 6px; direction: inherit; color-scheme: inherit;
  color: light-dark(#5b6476, #a5aebf); font: 600 10px / 12px ui-monospace, monospace; pointer-events: none;
}
${LABELLED.map((tag) => `[${SWITCH}] ${tag}${label} { content: "${tag}" / "" }`).join("\n")}`;
