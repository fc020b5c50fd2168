import { afterPause, byId, element } from "./page.js";
import { pluginGroups } from "./plugin-groups.js";

const settings = byId("settings");
let editor;
let ownPlugin;

function showProblem(error) {
  byId("problem").append(`${error}\n`);
}

function showValue() {
  byId("value").textContent = editor.value;
}

function chosenPlugins() {
  const chosen = new FormData(settings).getAll("plugin");
  return pluginGroups
    .map(({ names }) => names.filter((name) => chosen.includes(name)))
    .filter((names) => names.length)
    .flatMap((names, index) => (index ? ["|", ...names] : names));
}

function setUpCode(plugins, theme, language) {
  const lines = [
    `plugins: [${plugins.map((name) => `"${name}"`).join(", ")}],`,
    `theme: "${theme}",`,
    language !== "en" && `language: Inkframe.languages.${language},`,
    plugins.some((name) => /save/.test(name)) && "onSave(html) {},",
    ownPlugin && "extraPlugins: [myPlugin],",
  ];
  const head = ownPlugin ? 'import myPlugin from "./my-plugin.js";\n\n' : "";
  return `${head}new Inkframe.Editor({\n  ${lines.filter(Boolean).join("\n  ")}\n}, "content");`;
}

/** Starts the editor afresh. The content passes through the textarea. */
function rebuild() {
  const [plugins, theme, language] = [chosenPlugins(), byId("theme").value, byId("language").value];
  byId("problem").replaceChildren();
  byId("setup").textContent = setUpCode(plugins, theme, language);
  try {
    editor?.destroy();
  } catch (error) {
    showProblem(error);
  }
  try {
    editor = new Inkframe.Editor(
      { plugins, theme, onSave() {}, language: Inkframe.languages?.[language], height: "220px" },
      "content",
    );
    editor.on("error", showProblem);
    editor.on("input", afterPause(showValue));
    if (ownPlugin) editor.addPlugin(ownPlugin);
    showValue();
  } catch (error) {
    showProblem(error);
  }
}

async function runOwnPlugin() {
  const url = URL.createObjectURL(new Blob([byId("code").value], { type: "text/javascript" }));
  byId("problem").replaceChildren();
  try {
    const { default: plugin } = await import(url);
    if (!Inkframe.isPlugin(plugin)) throw new TypeError("The default export must come from Inkframe.definePlugin.");
    ownPlugin = plugin;
    rebuild();
  } catch (error) {
    showProblem(error);
  }
  URL.revokeObjectURL(url);
}

function pluginSwitch(name) {
  const checked = Inkframe.standardPlugins.includes(name);
  return element("label", {}, element("input", { type: "checkbox", name: "plugin", value: name, checked }), name);
}

for (const { title, names } of pluginGroups)
  settings.append(element("fieldset", {}, element("legend", {}, title), ...names.map(pluginSwitch)));
const languageNames = new Intl.DisplayNames("en", { type: "language" });
for (const tag of Object.keys(Inkframe.languages ?? {}))
  if (tag !== "en") byId("language").append(new Option(languageNames.of(tag), tag));
settings.addEventListener("change", rebuild);
byId("run").addEventListener("click", runOwnPlugin);
rebuild();
