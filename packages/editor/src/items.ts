import { invalidArgument } from "inkframe/document";

const GROUPS: Readonly<Record<string, string>> = {
  textgroup: "bold italic underline strikethrough",
  blockgroup: "fontName formatBlock",
  justifygroup: "justifyLeft justifyCenter justifyRight",
  commandgroup: "save cancel",
  colorgroup: "foreColor hiliteColor",
  listgroup: "insertOrderedList insertUnorderedList",
  indentgroup: "outdent indent",
  linkgroup: "createLink insertImage",
  fontface: "fontName",
};

/** The plugins that the `items` option names. */
export function pluginsFromItems(items: string | readonly string[]): string[] {
  if (typeof items !== "string" && !Array.isArray(items))
    throw invalidArgument("items", 'names separated by ";", or an array', items);
  return (typeof items === "string" ? items.split(";") : items)
    .map((item) => String(item).trim())
    .filter(Boolean)
    .flatMap((item) =>
      Object.hasOwn(GROUPS, item.toLowerCase()) ? (GROUPS[item.toLowerCase()] as string).split(" ") : item,
    );
}
