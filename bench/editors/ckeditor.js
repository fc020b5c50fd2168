import {
  Alignment,
  BlockQuote,
  Bold,
  ClassicEditor,
  Essentials,
  Font,
  Heading,
  HorizontalLine,
  Image,
  Indent,
  Italic,
  Link,
  List,
  Paragraph,
  PasteFromOffice,
  SourceEditing,
  Strikethrough,
  Table,
  Underline,
} from "ckeditor5";

const plugins = [
  Alignment,
  BlockQuote,
  Bold,
  Essentials,
  Font,
  Heading,
  HorizontalLine,
  Image,
  Indent,
  Italic,
  Link,
  List,
  Paragraph,
  PasteFromOffice,
  SourceEditing,
  Strikethrough,
  Table,
  Underline,
];
const toolbar = "undo redo heading bold italic fontColor alignment link bulletedList insertTable sourceEditing".split(
  " ",
);

export async function start(place, html) {
  const attachTo = place.appendChild(document.createElement("div"));
  const editor = await ClassicEditor.create({
    attachTo,
    root: { initialData: html },
    licenseKey: "GPL",
    plugins,
    toolbar,
  });
  return {
    read: () => editor.getData(),
    load: (value) => editor.setData(value),
    content: editor.ui.getEditableElement(),
  };
}
