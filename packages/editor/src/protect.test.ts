import { expect, test } from "vitest";
import { userEvent } from "vitest/browser";
import { createEditor, openEditor, paste } from "../../../test/harness.js";

const TEMPLATES = [
  '<p>Dear {{ user.name|default:"<none>" }},</p>',
  "{% if a < b && c %}\n<p>x</p>\n{% endif %}",
  "<table><tbody>\n{% for row in rows %}\n<tr>{% if a %}<td>{{ row }}</td>{% endif %}</tr>\n{% endfor %}\n</tbody></table>",
  "<ul>{% for item in items %}<li>{{{ item }}}</li>{% endfor %}</ul>",
  '<p><a href="{% url "page" id %}?a={{ a }}&amp;b=<?= $b ?>">x</a><img src="<?php echo $x->url; ?>"></p>',
  '<p><a href="{{ scheme }}://{{ host }}/">x</a></p>',
  '<div {% if a %}class="on" {% endif %} {% if b %}hidden{% endif %}>x</div>',
  "<p>a  {{ b }}  {{ b }}\n<% c %></p><!-- {{ d }} --><style>p { color: {{ e }} }</style>",
  "<p><select>{% for o in os %}<option>{{ o }}</option>{% endfor %}</select>{{ $& $1 --> }}</p>",
];

test.each(TEMPLATES)("%s comes back, and an edit changes only itself", async (value) => {
  const editor = await openEditor("", { protect: true, value: `<p>start</p>${value}` });
  await userEvent.keyboard("x");
  expect(editor.value).toBe(`<p>xstart</p>${value}`);
  editor.contentDomPostFilters.push(() => {});
  expect(editor.value).toBe(`<p>xstart</p>${value}`);
});

test("a tag shows as one piece, which a key deletes whole", async () => {
  const editor = await openEditor("", { protect: true, value: "<p>a{{ <b> }}</p>" });
  expect(editor.editNode.querySelector("inkframe-tag").textContent).toBe("{{ <b> }}");
  editor.placeCursorAtEnd();
  await userEvent.keyboard("{Backspace}");
  expect(editor.value).toBe("<p>a</p>");
});

test("a host can name its own patterns", () => {
  const value = "<p>[[ a<b ]] #{ c&d } {{ e&amp;f }}</p>";
  expect(createEditor({ protect: [["[[", "]]"], /#\{[^}]*\}/], value }).value).toBe(value);
  expect(() => createEditor({ protect: ["{{"] })).toThrow(expect.objectContaining({ code: "invalid-argument" }));
});

test("pasted and inserted text gains no protection", async () => {
  const editor = await openEditor("", { protect: true });
  paste(editor, { "text/plain": "<?php run() ?>" });
  paste(editor, { "text/html": "{{ <img src=a onerror=run()> }}" });
  editor.execCommand("insertHTML", "{% <script>run()</script> %}");
  expect(editor.value).toBe('<p>&lt;?php run() ?&gt;{{ <img src="a"> }}{%  %}</p>');
});

test("another editor's placeholder names nothing", async () => {
  const first = createEditor({ protect: true, value: "{{ one }}" });
  const { comment } = first.state.doc.firstChild.firstChild.attrs.markup;
  const second = createEditor({
    protect: true,
    value: `{{ two }}<!--${comment}--><p title="${comment}">${comment}</p>`,
  });
  expect(second.value.match(/\{\{ \w+ \}\}/g)).toEqual(["{{ two }}"]);
});

test("a tag does not hide a handler or a script URL beside it", () => {
  const value = '<a {{ a }}onclick="run()" href="{{ b }}javascript:run()">x</a>';
  expect(createEditor({ protect: true, value }).value).toBe("<a>x</a>");
});
