import { join, relative } from "node:path";
import type { RuleSet } from "../../engine/settings/rule-set.js";
import type { Failure } from "../../report/reporter.js";
import { unnamedInput } from "../baseline/baseline-file.js";
import { Baselines, type BaselineOptions } from "../baseline/baselines.js";
import { SettingsResolver, type ConfigChoice } from "../config/resolver.js";
import { discover } from "../files/discover.js";
import { cannot, CommandError } from "../failure.js";
import { readToEnd, realPathOf, standardInput, withForwardSlashes } from "../files/files.js";
import { refuseToOverwrite } from "./overwrite-guard.js";
import { isInShard } from "./shard.js";
import type { Task } from "./task.js";

export interface SelectOptions extends ConfigChoice, BaselineOptions {
  readonly passLog?: boolean | undefined;
  readonly stdinName?: string | undefined;
  /** The file that the report goes to. */
  readonly output?: string | undefined;
}

export interface Selection {
  readonly tasks: readonly Task[];
  /** The built-in rules and those of the files' plugins, for the reports to list. */
  readonly rules: RuleSet;
  readonly baselines: Baselines;
  readonly failures: readonly Failure[];
  /** What came from standard input or a pipe and is not to be checked. `--fix` has to pass it on. */
  readonly skippedContents: readonly Uint8Array[];
  /** On what is left out, where the user may not expect it. */
  readonly notices: readonly string[];
  /** Whether two of the tasks are names of one file. */
  readonly hasHardLinks: boolean;
}

/** Decides which files to check and how. A wrong configuration stops the run here, before any report has begun. */
export async function selectTasks(names: readonly string[], options: SelectOptions): Promise<Selection> {
  const { shard, stdinName = unnamedInput } = options;
  const resolver = new SettingsResolver(options);
  const baselines = new Baselines(names, options);
  // One that was named has to be sound even if no file needs it.
  if (options.baseline) baselines.open(options.baseline);
  const { inputs, ignoredInputs, failures, hasIgnored, notices } = await discover(names, resolver);
  const ignored = new Set(ignoredInputs);
  const piped = inputs.find(({ path }) => path === standardInput);
  if (piped && resolver.exclusionOf(stdinName)) ignored.add(piped);
  const all = [...inputs, ...ignoredInputs];
  const tasks: Task[] = [];
  const skippedContents: Uint8Array[] = [];
  // Standard input is the new text of the file that it is named after, and a program has only one of the two.
  const isPipedIntoProgram = piped && options.stdinName !== undefined && resolver.settingsFor(stdinName).link;
  const superseded = isPipedIntoProgram ? realPathOf(stdinName) : undefined;
  for (const input of all) {
    if (superseded && input.size !== undefined && realPathOf(input.path) === superseded) continue;
    const path = input === piped ? stdinName : input.path;
    const isOurs = !ignored.has(input) && (!shard || isInShard(withForwardSlashes(relative(".", path)), shard));
    if (shard && !options.passLog && !ignored.has(input) && resolver.settingsFor(path).link) {
      const help = "a shard sees only some files of the program; add `--no-link`, and link in a run of its own";
      throw new CommandError("`--shard` and linking do not go together", help);
    }
    const settings = isOurs ? resolver.settingsFor(path) : undefined;
    if (options.passLog) {
      if (settings) tasks.push({ path, size: input.size ?? 0, log: input.path, settings });
      continue;
    }
    const baseline = settings && baselines.taskFor(path, resolver.baselineFor(path)?.value);
    try {
      const content = input.size === undefined ? await readToEnd(input.path) : undefined;
      if (settings)
        tasks.push({
          path,
          size: content?.length ?? input.size!,
          content,
          settings,
          program: resolver.programOf(path),
          baseline,
        });
      else if (content) skippedContents.push(content);
    } catch (error) {
      failures.push({ path, message: cannot("read", path, error) });
    }
  }
  resolver.refuseUnknownRules();
  if (options.pruneBaseline)
    baselines.prepareToPrune((folder) => resolver.baselineFor(join(folder, "*"))?.value, tasks);
  refuseToOverwrite(options.output, all, [...resolver.configFiles, stdinName]);
  baselines.refuseAsOutput(options.output);
  const isAllIgnored = (hasIgnored || ignored.size > 0) && ignored.size === all.length;
  const identities = inputs.flatMap(({ identity }) => identity ?? []);
  return {
    tasks,
    rules: resolver.knownRules(),
    baselines,
    failures,
    skippedContents,
    notices: isAllIgnored ? ["the configuration ignores every file that was named", ...notices] : notices,
    hasHardLinks: new Set(identities).size < identities.length,
  };
}
