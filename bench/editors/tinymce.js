export async function start(place, html) {
  const target = Object.assign(place.appendChild(document.createElement("textarea")), { value: html });
  const [editor] = await tinymce.init({
    target,
    height: 600,
    license_key: "gpl",
    plugins: ["code", "image", "link", "lists", "table"],
  });
  return { read: () => editor.getContent(), load: (value) => editor.setContent(value), content: editor.getBody() };
}
