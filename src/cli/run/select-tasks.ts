import { relative } from "node:path";
import type { Failure } from "../../report/reporter.js";
import { SettingsResolver, type ConfigChoice } from "../config/resolver.js";
import { discover } from "../files/discover.js";
import { cannot } from "../failure.js";
import { readToEnd, standardInput, withForwardSlashes } from "../files/files.js";
import { isInShard, type Shard } from "./shard.js";
import type { Task } from "./task.js";

export interface SelectOptions extends ConfigChoice {
  readonly shard?: Shard | undefined;
  readonly stdinName?: string | undefined;
}

export interface Selection {
  readonly tasks: readonly Task[];
  readonly failures: readonly Failure[];
  /** What came from standard input or a pipe and is not to be checked. `--fix` has to pass it on. */
  readonly skippedContents: readonly Uint8Array[];
  readonly ignored: number;
}

/** Decides which files to check and how. A wrong configuration stops the run here, before any report has begun. */
export async function selectTasks(names: readonly string[], options: SelectOptions): Promise<Selection> {
  const { shard, stdinName = "<stdin>" } = options;
  const { inputs, failures } = await discover(names);
  const resolver = new SettingsResolver(options);
  const tasks: Task[] = [];
  const skippedContents: Uint8Array[] = [];
  let ignored = 0;
  for (const input of inputs) {
    const path = input.path === standardInput ? stdinName : input.path;
    const isOurs = !shard || isInShard(withForwardSlashes(relative(".", path)), shard);
    const settings = isOurs ? resolver.settingsFor(path) : undefined;
    if (isOurs && !settings) ignored++;
    try {
      const content = input.size === undefined ? await readToEnd(input.path) : undefined;
      if (settings) tasks.push({ path, size: content?.length ?? input.size!, content, settings });
      else if (content) skippedContents.push(content);
    } catch (error) {
      failures.push({ path, message: cannot("read", path, error) });
    }
  }
  return { tasks, failures, skippedContents, ignored };
}
