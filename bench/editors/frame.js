// No editor, but an editable iframe that shows the first few screens of what it is given. Its times are the browser's
// own, which any editor in a frame pays.
const SHOWN = 5000;

export async function start(place, html) {
  const iframe = place.appendChild(document.createElement("iframe"));
  iframe.style.cssText = "display:block;width:100%;height:500px";
  const doc = iframe.contentDocument;
  doc.write("<!doctype html><body contenteditable>");
  doc.close();
  const load = (value) => Object.assign(doc.body, { innerHTML: value.slice(0, SHOWN) });
  load(html);
  return { read: () => doc.body.innerHTML, load, content: doc.body };
}
