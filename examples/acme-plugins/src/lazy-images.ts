import { definePlugin } from "inkframe/core";

export const lazyImages = definePlugin<{ eager: number }>({
  name: "lazyImages",
  setup(context, { eager = 1 }) {
    context.addFilter("contentDomPostFilters", (root) => {
      for (const image of [...root.querySelectorAll("img")].slice(eager)) image.setAttribute("loading", "lazy");
    });
  },
});
