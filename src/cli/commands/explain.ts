import { unknownRuleFault } from "../../engine/settings/setting-faults.js";
import { drawRuleList, drawRulePage } from "../../report/rule-pages.js";
import { defineCommand } from "../command.js";
import { CommandError, ExitCode } from "../failure.js";
import { configOptions, rulesHere } from "../setting-options.js";

export const explain = defineCommand({
  usage: "explain <rule>",
  summary: "Show what a rule reports and why, with examples, or list the rules of a group",
  options: configOptions,
  async run(options, [id, ...others], { out }) {
    if (id === undefined || others.length > 0) {
      throw new CommandError("`irsem explain` takes one rule id", "`irsem rules` lists them");
    }
    const ruleSet = rulesHere(options);
    const list = ruleSet.list();
    const rule = list.find((candidate) => candidate.id === id);
    const members = list.filter(({ group }) => group === id);
    if (!rule && members.length === 0) {
      const { message, help } = unknownRuleFault(id, ruleSet);
      const mayBeOfPlugin = id.includes("/") && !options["allow-plugins"];
      throw new CommandError(
        message,
        mayBeOfPlugin ? "the rules of plugins are known only with `--allow-plugins`" : help,
      );
    }
    await out.write([rule ? drawRulePage(rule, out.palette) : drawRuleList(members, out.palette)]);
    return ExitCode.passed;
  },
});
