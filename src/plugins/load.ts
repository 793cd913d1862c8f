// Loads plugins from files. Whoever calls this has made sure that the user allows it.
import { createRequire } from "node:module";
import { builtInRules } from "../../rules/index.js";
import { RuleSet } from "../engine/settings/rule-set.js";
import type { SettingFault } from "../engine/settings/setting-faults.js";
import { confined } from "./confine.js";
import { pluginFault } from "./plugin-fault.js";
import type { Plugin } from "./plugin.js";
import { withPlugin } from "./with-plugin.js";

export class PluginError extends Error {
  constructor(
    readonly path: string,
    readonly fault: SettingFault,
  ) {
    super(`the plugin \`${path}\` cannot be loaded: ${fault.message}`);
  }
}

function faultOf(error: unknown): SettingFault {
  const code = (error as NodeJS.ErrnoException | null)?.code;
  if (code === "ERR_REQUIRE_ESM") {
    return {
      message: `it is an ES module, which Node ${process.versions.node} cannot load at once`,
      help: "use Node 20.19, 22.12 or a later release of either, or write the plugin as CommonJS",
    };
  }
  if (code === "ERR_REQUIRE_ASYNC_MODULE") {
    return { message: "it uses `await` outside a function", help: "a plugin has to load at once" };
  }
  return { message: (error instanceof Error ? error.message : String(error)).split("\n", 1)[0]! };
}

function addFile(ruleSet: RuleSet, path: string): RuleSet {
  // Standard output carries the report, or the language server's protocol.
  globalThis.console = new (process.getBuiltinModule("node:console").Console)(process.stderr);
  let plugin: unknown;
  try {
    // `require` takes ES modules too, and spares the threads and the configuration an `await`.
    const exported = confined(() => createRequire(path)(path) as { default?: unknown } | undefined);
    plugin = exported?.default ?? exported;
  } catch (error) {
    throw new PluginError(path, faultOf(error));
  }
  const fault = pluginFault(plugin, ruleSet);
  if (fault) throw new PluginError(path, fault);
  const { groups, readPages, runAdded } = withPlugin(ruleSet, plugin as Plugin);
  return new RuleSet(groups, readPages, (...args) => confined(() => runAdded(...args)));
}

const loaded = new Map<string, RuleSet>();

/** The built-in rules with those of the plugins at these absolute paths. @throws PluginError */
export function rulesWith(paths: readonly string[] = []): RuleSet {
  const key = paths.join("\0");
  if (!loaded.has(key)) loaded.set(key, paths.reduce(addFile, builtInRules));
  return loaded.get(key)!;
}
