// The rule list and the rule pages for a terminal.
import type { RuleInfo } from "../engine/settings/rule-info.js";
import type { Palette } from "./palette.js";

export function drawRuleList(rules: readonly RuleInfo[], palette: Palette): string {
  const idWidth = Math.max(...rules.map(({ id }) => id.length));
  const paints = { error: palette.error, warn: palette.warning, off: palette.margin };
  const lines = rules.map(({ id, group, level, summary }, index) => {
    const heading = group === rules[index - 1]?.group ? "" : `${index > 0 ? "\n" : ""}${palette.strong(group)}\n`;
    return `${heading}  ${id.padEnd(idWidth)}  ${paints[level](level.padEnd("error".length))}  ${summary}\n`;
  });
  return lines.join("");
}

/** A list item that is one link to the web. */
const reference = /^- \[(.+)\]\((https?:[^\s)]+)\)$/gm;

export function drawRulePage({ page, level }: RuleInfo, palette: Palette): string {
  const text = page.replace(reference, "- $1\n  $2").replace(/^#+ .*/gm, palette.strong);
  return `${text}\nDefault level: ${level}\n`;
}
