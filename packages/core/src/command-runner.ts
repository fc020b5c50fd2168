import { InkframeError } from "inkframe/document";
import type { Command } from "./command.js";
import type { LiveDocument } from "./live-document.js";
import { suggestName } from "./nearest-name.js";
import type { FoundCommand, PluginHost } from "./plugins/host.js";
import { pluginError } from "./plugins/installation.js";

export function requireCommand(plugins: PluginHost, name: string): FoundCommand {
  const found = plugins.findCommand(name);
  if (found) return found;
  throw new InkframeError("unknown-command", {
    culprit: name,
    problem: `There is no command named "${name}".`,
    remedy: `${suggestName(String(name), plugins.commandNames())}List the plugin that adds it.`,
  });
}

/** Runs a command as one undo step. Whatever it throws goes to `report`. */
export function runCommand(
  { command, installation }: FoundCommand,
  live: LiveDocument,
  argument: unknown,
  report: (error: InkframeError) => void,
): boolean {
  try {
    return live.undoSteps.group(() => command(live.state, live.dispatch, live.view ?? undefined, argument));
  } catch (cause) {
    report(pluginError(installation.plugin.name, cause));
    return false;
  }
}

/** Asks a command a question. One that is missing, or throws, has no answer. */
export function askCommand<Answer>(
  found: FoundCommand | undefined,
  ask: (command: Command) => Answer,
): Answer | undefined {
  try {
    return found && ask(found.command);
  } catch (cause) {
    found?.installation.reportOnce(cause);
    return undefined;
  }
}
