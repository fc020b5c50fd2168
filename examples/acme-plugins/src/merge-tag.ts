import { defineCommand, definePlugin, insertContent } from "inkframe/core";
import { createLeaf } from "inkframe/document";
import { addSelect } from "inkframe/ui";

export const mergeTag = definePlugin<{ fields: string[] }>({
  name: "mergeTag",
  setup(context, { fields = [] }) {
    const tagFor = (field: string) =>
      createLeaf({ tag: "span", attributes: [["data-field", field]], children: [field], atom: true });
    context.addAtom("span[data-field]");
    context.addContentStyle("[data-field] { padding: 0 0.3em; border-radius: 4px; background: #2457d622 }");
    context.addCommand("mergeTag", defineCommand({ edit: (tr, field) => insertContent(tr, tagFor(String(field))) }));
    addSelect(context, {
      command: "mergeTag",
      label: "Field",
      options: fields.map((value) => ({ value, label: value })),
    });
  },
});
