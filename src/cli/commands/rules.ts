import { drawRuleList } from "../../report/rule-pages.js";
import { defineCommand, valued } from "../command.js";
import { CommandError, ExitCode } from "../failure.js";
import { configOptions, rulesHere } from "../setting-options.js";

export const rules = defineCommand({
  usage: "rules",
  summary: "List the rules with their default levels",
  options: {
    format: { ...valued, alias: "f", choices: ["text", "json"], default: "text", describe: "The form of the list" },
    ...configOptions,
  },
  async run({ format, ...options }, operands, { out }) {
    if (operands.length > 0) throw new CommandError("`irsem rules` lists all rules", "`irsem explain ID` shows one");
    const list = rulesHere(options).list();
    const brief = list.map(({ id, group, level, summary }) => ({ id, group, level, summary }));
    await out.write([format === "json" ? `${JSON.stringify(brief, null, 2)}\n` : drawRuleList(list, out.palette)]);
    return ExitCode.passed;
  },
});
