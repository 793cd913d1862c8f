import { builtInRules } from "../../../rules/index.js";
import { unknownRuleFault } from "../../engine/setting-faults.js";
import { drawRulePage } from "../../report/rule-pages.js";
import { defineCommand } from "../command.js";
import { CommandError, ExitCode } from "../failure.js";

export const explain = defineCommand({
  usage: "explain <rule>",
  summary: "Show what a rule reports and why, with examples",
  options: {},
  async run(_, [id, ...others], { out }) {
    if (id === undefined || others.length > 0) {
      throw new CommandError("`irsem explain` takes one rule id", "`irsem rules` lists them");
    }
    const rule = builtInRules.list().find((candidate) => candidate.id === id);
    if (!rule) {
      const { message, help } = unknownRuleFault(id, builtInRules);
      throw new CommandError(message, help);
    }
    await out.write([drawRulePage(rule, out.palette)]);
    return ExitCode.passed;
  },
});
