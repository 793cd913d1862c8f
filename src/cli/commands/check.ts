import { formatNames } from "../../report/format-names.js";
import { CheckRun } from "../checking/check-run.js";
import { defineCommand, valued, wholeNumber } from "../command.js";
import { CommandError } from "../failure.js";
import { realPathOf, standardInput } from "../files/files.js";
import { selectTasks } from "../checking/select-tasks.js";
import { parseShard } from "../checking/shard.js";
import { configChoiceOf, repositoryOptions, settingOptions, sourceFirstOption } from "../setting-options.js";

/** @throws CommandError */
function checkUseOfLogs(options: Readonly<Record<string, unknown>>, names: readonly string[]): void {
  const other = ["fix", "diff", "link", "lit", "baseline", "write-baseline", "prune-baseline"].find(
    (it) => options[it],
  );
  if (other) throw new CommandError(`\`--pass-log\` and \`--${other}\` do not go together`);
  if (names.length === 0)
    throw new CommandError("`--pass-log` needs a log", "name its file, or `-` for standard input");
}

export const check = defineCommand({
  usage: "check [paths..]",
  summary: "Check files, folders, globs, or - for standard input; by default the current folder",
  options: {
    ...settingOptions,
    ...repositoryOptions,
    "pass-log": { type: "boolean", describe: "Check each dump in a log of opt -print-after-all or -print-changed" },
    format: { ...valued, alias: "f", choices: formatNames, default: "text", describe: "The form of the report" },
    output: { ...valued, alias: "o", describe: "Write the report to this file, and the text report to the log" },
    quiet: { type: "boolean", alias: "q", describe: "Report errors only" },
    unfold: { type: "boolean", describe: "Show each finding, even those that share a cause" },
    "source-first": sourceFirstOption,
    statistics: { type: "boolean", describe: "Count the findings of each rule, in place of showing them" },
    "max-warnings": { ...valued, describe: "Exit with 1 if there are more warnings than this" },
    "write-baseline": { ...valued, describe: "Record the findings of the checked files in this file, as known" },
    "prune-baseline": { type: "boolean", describe: "Remove from the baseline the findings that are gone" },
    fix: { type: "boolean", describe: "Apply the safe fixes" },
    diff: { type: "boolean", describe: "Print the fixes as a patch, and write nothing" },
    "unsafe-fixes": { type: "boolean", describe: "With --fix or --diff, include the fixes that change behaviour" },
    jobs: { ...valued, alias: "j", describe: "The most threads to use", defaultDescription: "one for each core" },
    shard: { ...valued, describe: "Check one part of the files, as 2/8 for the second of eight" },
    "stdin-filename": {
      ...valued,
      describe: "Read standard input, with this path in reports and for finding .irsemrc",
    },
  },
  examples: [
    ["irsem check src/", "Check every .ll file under src"],
    ["irsem check --llvm-version 15 old.ll", "Give the verdict of LLVM 15"],
    ["irsem check --write-baseline irsem-baseline.jsonl", "Record today's findings, for --baseline to hide"],
    ["irsem check -f sarif -o irsem.sarif", "Write a report for code scanning"],
  ],
  async run(options, operands, terminal) {
    const { fix = false, diff = false, "unsafe-fixes": unsafe = false, "stdin-filename": stdinName } = options;
    if (unsafe && !fix && !diff) throw new CommandError("`--unsafe-fixes` needs `--fix` or `--diff`");
    const writeBaseline = options["write-baseline"];
    if (writeBaseline !== undefined && options.baseline && realPathOf(options.baseline) !== realPathOf(writeBaseline)) {
      throw new CommandError("`--baseline` and `--write-baseline` name different files", "leave out `--baseline`");
    }
    const output = options.output === standardInput ? undefined : options.output;
    const jobs = wholeNumber("--jobs", options.jobs, 1);
    const maxWarnings = wholeNumber("--max-warnings", options["max-warnings"], 0) ?? Infinity;
    const names = stdinName === undefined ? operands : [...operands, standardInput];
    const passLog = options["pass-log"];
    if (passLog) checkUseOfLogs(options, names);
    const selection = await selectTasks(names.length > 0 ? names : ["."], {
      ...configChoiceOf(options),
      shard: options.shard === undefined ? undefined : parseShard(options.shard),
      passLog,
      writeBaseline,
      pruneBaseline: options["prune-baseline"],
      stdinName,
      output,
    });
    const run = new CheckRun(selection, terminal, {
      format: options.format,
      output,
      quiet: options.quiet ?? false,
      unfold: options.unfold ?? false,
      sourceFirst: options["source-first"] ?? false,
      statistics: options.statistics ?? false,
      fixMode: fix || diff ? { unsafe, preview: diff } : undefined,
      maxWarnings,
      jobs,
    });
    return run.execute();
  },
});
