import { LimitError } from "../../source/limits.js";
import { cannot } from "../failure.js";
import { chunksOf } from "../files/files.js";
import type { Outcome, Task } from "../checking/task.js";
import type { DumpReader } from "./dumps.js";
import { readLines } from "./lines.js";
import { LogChecker } from "./log-checker.js";

function hintFor({ headings, machineDumps }: DumpReader): string {
  if (machineDumps > 0) return ", only machine code";
  if (headings > 0) return "; if its lines start with a time or another prefix, as in the log of a CI job, remove that";
  return "; `opt -print-after-all` writes its dumps to standard error, so redirect that with `2>`";
}

async function checkLog({ path, log, settings }: Task): Promise<Outcome> {
  const checker = new LogChecker(settings);
  const { reader } = checker;
  try {
    reader.end(await readLines(chunksOf(log!), reader.take));
  } catch (error) {
    if (!(error instanceof LimitError || (error instanceof Error && "syscall" in error))) throw error;
    return { failure: { path, message: cannot("read", path, error) } };
  }
  if (checker.dumps > 0) return { result: checker.resultFor(path), summary: undefined, checksum: undefined };
  return { failure: { path, message: `\`${path}\` holds no whole dump of IR${hintFor(reader)}` } };
}

/** Logs are read as streams, one after the other. */
export async function* logOutcomes(tasks: readonly Task[]): AsyncGenerator<[Task, Outcome]> {
  for (const task of tasks) yield [task, await checkLog(task)];
}
