window.editor = new Inkframe.Editor(
  {
    plugins: Inkframe.standardPlugins,
    height: "max(320px, 100vh - 340px)",
    styleSheets: "/site.css",
    bodyClass: "article",
    uploadUrl: "/upload",
  },
  "body",
);
