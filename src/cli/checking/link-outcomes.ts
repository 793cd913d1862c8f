import { builtInRules } from "../../../rules/index.js";
import type { LinkedFile } from "../../analysis/link/program.js";
import { link } from "../../engine/link/link.js";
import { isProgramRule } from "../../engine/link/program-rule.js";
import { TaskRunner, type FixMode, type Outcome, type Task } from "./task.js";

/** A file that cannot be read in full hides what is wrong between it and the others, which is not gone for that. */
function keepingLinkEntries(outcome: Outcome): Outcome {
  if ("failure" in outcome || !outcome.result.update) return outcome;
  const rules = builtInRules.rules.filter(isProgramRule).map(({ id }) => id);
  const { remaining, unsought } = outcome.result.update;
  const update = {
    remaining: remaining.filter(({ rule }) => !rules.includes(rule)),
    unsought: [...unsought, ...rules],
  };
  return { ...outcome, result: { ...outcome.result, update } };
}

/** The outcomes of all tasks in their order, with what is wrong between the files of each program. */
export function* withLinkFindings(
  outcomes: ReadonlyMap<Task, Outcome>,
  fixMode: FixMode | undefined,
): Generator<[Task, Outcome]> {
  const files = new Map<Task, LinkedFile>();
  const programs = new Map<string, LinkedFile[]>();
  for (const [task, outcome] of outcomes) {
    if (task.program === undefined) continue;
    const file = { path: task.path, summary: "failure" in outcome ? undefined : outcome.summary };
    files.set(task, file);
    if (!programs.get(task.program)?.push(file)) programs.set(task.program, [file]);
  }
  const incomplete = new Set([...files].flatMap(([task, { summary }]) => (summary?.isComplete ? [] : [task.program])));
  const runner = new TaskRunner(fixMode);
  const tasks = new Map([...files].map(([task, file]) => [file, task]));
  const textOf = (file: LinkedFile): Uint8Array | undefined => {
    const task = tasks.get(file)!;
    return runner.linkedText(task, outcomes.get(task)!);
  };
  const findings = new Map([...programs.values()].flatMap((program) => [...link(builtInRules, program, textOf)]));
  for (const [task, outcome] of outcomes) {
    const found = findings.get(files.get(task)!)?.filter(({ rule }) => runner.isOn(task, rule)) ?? [];
    const linked = found.length === 0 || "failure" in outcome ? outcome : runner.addLinkFindings(task, outcome, found);
    const mayLackFindings = task.baseline?.mode === "prune" && incomplete.has(task.program);
    yield [task, mayLackFindings ? keepingLinkEntries(linked) : linked];
  }
}
