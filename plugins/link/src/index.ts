import { defineCommand, InkframeError, registerPlugin } from "inkframe/core";
import { allowsLink, getAttribute, invalidArgument, type Policy } from "inkframe/document";
import { Unlink } from "lucide";
import { attributesOf, linkAround, linksIn, removeLinks, setLink } from "./links.js";
import { messages } from "./messages.js";

function checkURL(url: unknown, policy: Policy): string {
  if (typeof url !== "string" || !url.trim()) throw invalidArgument("link URL", "a URL", url);
  if (allowsLink(url, policy)) return url.trim();
  throw new InkframeError("unsafe-content", {
    culprit: url,
    problem: `Links may not use the scheme of ${JSON.stringify(url.slice(0, 60))}.`,
    remedy: "Use another URL, or add the scheme to the linkSchemes option.",
  });
}

export const createLink = registerPlugin({
  name: "createLink",
  setup(context) {
    context.addCommand(
      "createLink",
      defineCommand({
        edit: (tr, url) => setLink(tr, { href: checkURL(url, context.editor.options) }),
        isActive: ({ selection }) => linkAround(selection) !== undefined,
        value({ selection }) {
          const link = linkAround(selection);
          return (link && getAttribute(attributesOf(link), "href")) ?? "";
        },
      }),
    );
  },
});

export const unlink = registerPlugin({
  name: "unlink",
  setup(context) {
    context.addCommand(
      "unlink",
      defineCommand({ edit: removeLinks, isEnabled: ({ selection }) => linksIn(selection).length > 0 }),
    );
    context.addButton({ command: "unlink", label: context.editor.translator(messages)("unlink"), icon: Unlink });
  },
});

export { messages };
