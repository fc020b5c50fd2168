import { Editor } from "@tiptap/core";
import { Image } from "@tiptap/extension-image";
import { TableKit } from "@tiptap/extension-table";
import { TextAlign } from "@tiptap/extension-text-align";
import { TextStyleKit } from "@tiptap/extension-text-style";
import { StarterKit } from "@tiptap/starter-kit";

export async function start(element, content) {
  element.style.cssText = "height: 500px; overflow: auto";
  const editor = new Editor({ element, content, extensions: [StarterKit, Image, TableKit, TextAlign, TextStyleKit] });
  return { read: () => editor.getHTML(), load: (value) => editor.commands.setContent(value), content: editor.view.dom };
}
