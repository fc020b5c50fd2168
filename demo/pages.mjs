const escapeHTML = (text) => text.replace(/[&<>"]/g, (char) => `&#${char.charCodeAt(0)};`);

const page = (title, styleSheets, body) => `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeHTML(title)}</title>
<link rel="icon" href="/lighthouse.svg">
${styleSheets.map((url) => `<link rel="stylesheet" href="${url}">`).join("\n")}
${body}
</html>`;

export const editPage = ({ title, body }) =>
  page(
    "Edit article · Inkframe demo",
    ["/admin.css"],
    `<form method="post" action="/article">
  <header class="bar">
    <span class="brand">Inkframe <small>demo</small></span>
    <a href="/article">View article</a>
    <button class="primary">Publish</button>
  </header>
  <main class="sheet">
    <label for="title">Title</label>
    <input id="title" name="title" value="${escapeHTML(title)}" required>
    <label for="body">Article</label>
    <textarea id="body" name="body" placeholder="Tell the story…">\n${escapeHTML(body)}</textarea>
    <p class="hint">This article has block comments, classes and indentation. Publish it, and only your edit changes.</p>
  </main>
</form>
<script src="/inkframe.js"></script>
<script src="/edit.js"></script>`,
  );

export const publishedPage = ({ title, body }) =>
  page(
    title,
    ["/admin.css", "/site.css"],
    `<header class="bar">
  <span class="brand">Inkframe <small>demo</small></span>
  <a class="primary" href="/">Edit article</a>
</header>
<main class="sheet published">
  <article class="article"><h1>${escapeHTML(title)}</h1>\n${body}</article>
  <details><summary>The HTML that the server holds</summary><pre>\n${escapeHTML(body)}</pre></details>
</main>`,
  );
