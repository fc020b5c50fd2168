export async function start(place, html) {
  const textarea = Object.assign(place.appendChild(document.createElement("textarea")), { value: html });
  const editor = new Inkframe.Editor({ height: "500px", plugins: Inkframe.standardPlugins }, textarea);
  await editor.onLoadDeferred;
  return { read: () => editor.value, load: (value) => editor.setValue(value), content: editor.editNode };
}
