import { Checker, type Inspection } from "../../engine/checker.js";
import { OwnRule } from "../../engine/own-rules.js";
import { rulesWith } from "../../plugins/load.js";
import { drawGraphs, graphFormats } from "../../report/graph/draw.js";
import { printable } from "../../report/printable.js";
import { defineCommand, valued } from "../command.js";
import { SettingsResolver } from "../config/resolver.js";
import { cannot, CommandError, ExitCode } from "../failure.js";
import { readInput } from "../files/files.js";
import { configChoiceOf, settingOptions } from "../setting-options.js";

async function inspect(path: string, checker: Checker): Promise<Inspection> {
  try {
    return checker.inspect(await readInput(path));
  } catch (error) {
    throw new CommandError(cannot("read", path, error));
  }
}

export const cfg = defineCommand({
  usage: "cfg <file>",
  summary: "Draw control-flow graphs or dominator trees, with the blocks that have findings marked",
  options: {
    function: { ...valued, describe: "Draw only this function" },
    format: { ...valued, alias: "f", choices: graphFormats, default: "dot", describe: "The language of the graph" },
    dominators: { type: "boolean", describe: "Draw the dominator tree" },
    ...settingOptions,
  },
  examples: [["irsem cfg a.ll --function main | dot -Tsvg > main.svg", "Render with Graphviz"]],
  async run(options, [path, ...others], terminal) {
    if (path === undefined || others.length > 0) throw new CommandError("`irsem cfg` takes one file");
    const resolver = new SettingsResolver(configChoiceOf(options));
    const settings = resolver.settingsFor(path);
    resolver.refuseUnknownRules();
    const checker = new Checker(rulesWith(settings.plugins), { ...settings, link: false });
    const { text, findings } = await inspect(path, checker);
    const obstacle = findings.find(({ rule }) => rule === OwnRule.notIr || rule === OwnRule.internal);
    if (obstacle) throw new CommandError(obstacle.message, obstacle.help);
    const drawn = drawGraphs(text, {
      version: checker.versionOf(text),
      format: options.format,
      functionName: options.function,
      dominators: options.dominators ?? false,
      marks: findings.map(({ span, rule }) => ({ span, rule, severity: checker.severityOf(rule) })),
    });
    if ("problem" in drawn) throw new CommandError(drawn.problem);
    await terminal.out.write(
      drawn.text
        .split("\n")
        .slice(0, -1)
        .map((line) => `${printable(line)}\n`),
    );
    if (drawn.notice) await terminal.note(drawn.notice);
    return ExitCode.passed;
  },
});
