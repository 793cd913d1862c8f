// Writes docs/rules.md from the rules. With --check it only says whether that page is up to date.
import { readFileSync, writeFileSync } from "node:fs";
import { format, resolveConfig } from "prettier";
import { builtInRules } from "../rules/index.js";
import { pagePaths } from "../src/testing/examples.js";

const path = "docs/rules.md";

const introduction = `# Rules

<!-- Written by \`npm run docs\` from the rules' own summaries. -->

Each line says what holds in a file that passes, and links to the rule's page, which \`irsem explain ID\` also prints.
By default, \`error\` is for what LLVM rejects, \`warn\` for what it accepts and is very probably a bug, and \`off\` for
matters of taste and for slips that do no harm. [Configuration](configuration.md) shows how to change a level.
`;

const rules = builtInRules.list();
const pages = pagePaths();
const sections = [...new Set(rules.map(({ group }) => group))].map((name) => {
  const rows = rules
    .filter(({ group }) => group === name)
    .map(({ id, level, summary }) => `| [${id}](../${pages.get(id)}) | ${level} | ${summary.replaceAll("|", "\\|")} |`);
  return [`## ${name}\n`, "| Rule | Default | What holds |", "| - | - | - |", ...rows, ""].join("\n");
});
const page = await format([introduction, ...sections].join("\n"), { ...(await resolveConfig(path)), filepath: path });

if (!process.argv.includes("--check")) {
  writeFileSync(path, page);
} else if (readFileSync(path, "utf8") !== page) {
  console.error(`${path} is out of date: run \`npm run docs\``);
  process.exitCode = 1;
}
