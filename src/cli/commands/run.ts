import { existsSync } from "node:fs";
import { formatNames } from "../../report/format-names.js";
import { defaultLimits } from "../../run/outcomes.js";
import { defineCommand, valued, wholeNumber, type Command } from "../command.js";
import { CommandError } from "../failure.js";
import { standardInput } from "../files/files.js";
import { runProgram } from "../running/run-program.js";
import { configChoiceOf, settingOptions, sourceFirstOption } from "../setting-options.js";

const traceLevels = ["calls", "instructions"] as const;

/** `lli a.ll 10` passes 10 to the program, so people try the same here. */
function refuseStrayArgument(paths: readonly string[]): void {
  const stray = paths.slice(1).find((path) => path !== standardInput && !path.endsWith(".ll") && !existsSync(path));
  if (stray === undefined) return;
  throw new CommandError(`there is no file \`${stray}\`; if it is an argument for the program, put it after \`--\``);
}

function runWith(programArgs: readonly string[]): Command {
  return defineCommand({
    usage: "run <files..> [-- arguments]",
    summary: "Run a program with every step checked, and report where it goes wrong",
    options: {
      ...settingOptions,
      format: { ...valued, alias: "f", choices: formatNames, default: "text", describe: "The form of the report" },
      output: {
        ...valued,
        alias: "o",
        describe: "Write the report to this file, and the text report to standard error",
      },
      "source-first": sourceFirstOption,
      leaks: { type: "boolean", describe: "Report memory that is lost without being freed" },
      trace: {
        ...valued,
        choices: traceLevels,
        describe: "Show each call on standard error, or with a value each of these",
      },
      "max-steps": {
        ...valued,
        describe: "Stop after this many instructions; 0 for no limit",
        defaultDescription: String(defaultLimits.steps),
      },
      "max-memory": {
        ...valued,
        describe: "Stop if the program needs more megabytes",
        defaultDescription: String(defaultLimits.megabytes),
      },
    },
    examples: [
      ["irsem run a.ll < input.txt", "Run a program on some input"],
      ["irsem run a.ll runtime.ll -- 10", "Link two files, and pass an argument"],
    ],
    run(options, paths, terminal) {
      if (paths.length === 0) throw new CommandError("`irsem run` needs a file to run");
      refuseStrayArgument(paths);
      const maxSteps = wholeNumber("--max-steps", options["max-steps"], 0);
      const rule = [...(options.rule ?? []), ...(options.leaks ? ["memory-leak=warn"] : [])];
      return runProgram(paths, terminal, {
        config: configChoiceOf({ ...options, rule }),
        format: options.format,
        sourceFirst: options["source-first"] ?? false,
        output: options.output === standardInput ? undefined : options.output,
        args: programArgs,
        trace: options.trace,
        maxSteps: maxSteps === 0 ? Infinity : maxSteps,
        maxMemory: (wholeNumber("--max-memory", options["max-memory"], 1) ?? defaultLimits.megabytes) * 2 ** 20,
      });
    },
  });
}

/** What follows `--` is the program's, where other commands take it for paths. */
export const run: Command = {
  ...runWith([]),
  run(args, terminal) {
    const end = args.includes("--") ? args.indexOf("--") : args.length;
    const own = args.slice(0, end).map((argument, index) => {
      const lacksLevel = argument === "--trace" && !traceLevels.some((level) => level === args[index + 1]);
      return lacksLevel ? "--trace=calls" : argument;
    });
    return runWith(args.slice(end + 1)).run(own, terminal);
  },
};
