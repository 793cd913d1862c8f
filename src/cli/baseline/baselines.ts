// The baselines of one run: which one each file has, and what `--write-baseline` and `--prune-baseline` do to them.
import { relative } from "node:path";
import { keyOf } from "../../engine/baseline/fingerprint.js";
import { entryOf, findingsIn, type Entry } from "../../engine/baseline/format.js";
import { count } from "../../ir/wording.js";
import { cannot, CommandError } from "../failure.js";
import { pathInside, realPathOf, statOf, withForwardSlashes } from "../files/files.js";
import { prepareToWrite } from "../files/write.js";
import { isInShard, type Shard } from "../checking/shard.js";
import type { BaselineTask, BaselineUpdate, Task } from "../checking/task.js";
import { BaselineFile, unnamedInput } from "./baseline-file.js";

export interface BaselineOptions {
  /** The file to record all findings in. */
  readonly writeBaseline?: string | undefined;
  readonly pruneBaseline?: boolean | undefined;
  readonly shard?: Shard | undefined;
}

/** Entries of rules that were not looked for stay as they are. */
function updated(old: readonly Entry[], { remaining, unsought }: BaselineUpdate, mayAdd: boolean): Entry[] {
  const kept = old.filter(({ rule }) => unsought.includes(rule));
  if (mayAdd) return [...kept, ...remaining];
  const counts = new Map(old.map((entry) => [keyOf(entry), entry.count]));
  const left = remaining.map((entry) =>
    entryOf(entry, Math.min(entry.count, counts.get(keyOf(entry)) ?? 0), entry.repeats),
  );
  return [...kept, ...left.filter((entry) => entry.count > 0)];
}

export class Baselines {
  /** By real path. */
  private readonly files = new Map<string, BaselineFile>();
  private readonly updates = new Map<BaselineFile, Map<string, BaselineUpdate>>();
  /** The real paths of the folders that were named. */
  private readonly folders: readonly string[];

  /** @throws CommandError */
  constructor(
    names: readonly string[],
    private readonly options: BaselineOptions,
  ) {
    const { writeBaseline, pruneBaseline } = options;
    this.folders = pruneBaseline ? names.filter((name) => statOf(name)?.isDirectory()).map(realPathOf) : [];
    if (writeBaseline === undefined) return;
    if (writeBaseline === "-" || writeBaseline.endsWith(".ll")) {
      const help = "`--write-baseline` names the file to write, such as `irsem-baseline.jsonl`";
      throw new CommandError(`\`${writeBaseline}\` cannot be the name of a baseline`, help);
    }
    try {
      prepareToWrite(writeBaseline);
    } catch (error) {
      throw new CommandError(cannot("write", writeBaseline, error));
    }
    this.open(writeBaseline);
  }

  get willChange(): boolean {
    return this.options.writeBaseline !== undefined || this.options.pruneBaseline === true;
  }

  /** A named folder may have no file left that would lead to its baseline. @throws CommandError */
  prepareToPrune(baselineOf: (folder: string) => string | undefined, tasks: readonly Task[]): void {
    if (this.options.writeBaseline !== undefined) return;
    for (const path of this.folders.flatMap((folder) => baselineOf(folder) ?? [])) this.open(path);
    if (this.files.size > 0 || tasks.length === 0) return;
    const help = 'name it with `--baseline FILE`, or with `"baseline"` in `.irsemrc`';
    throw new CommandError("there is no baseline to prune", help);
  }

  /** @param output the file that the report goes to @throws CommandError */
  refuseAsOutput(output: string | undefined): void {
    const file = output === undefined ? undefined : this.files.get(realPathOf(output));
    if (file) throw new CommandError(`the report would overwrite the baseline \`${file.path}\``);
  }

  /** @param configured the baseline that the flags or the configuration give the file @throws CommandError */
  taskFor(path: string, configured: string | undefined): BaselineTask | undefined {
    const { writeBaseline, pruneBaseline } = this.options;
    const chosen = writeBaseline ?? configured;
    if (chosen === undefined) return undefined;
    const mode = writeBaseline === undefined ? (pruneBaseline ? "prune" : "compare") : "write";
    return { path: chosen, mode, entries: this.open(chosen).entriesOf(path) };
  }

  /** @throws CommandError */
  open(path: string): BaselineFile {
    const real = realPathOf(path);
    if (!this.files.has(real)) this.files.set(real, new BaselineFile(path, path === this.options.writeBaseline));
    return this.files.get(real)!;
  }

  remember({ path, baseline }: Task, update: BaselineUpdate): void {
    const file = this.open(baseline!.path);
    if (!this.updates.has(file)) this.updates.set(file, new Map());
    this.updates.get(file)!.set(file.nameOf(path), update);
  }

  /** Writes what is to be written, and says what it did. @throws CommandError */
  async save(): Promise<string[]> {
    const mayAdd = this.options.writeBaseline !== undefined;
    if (!this.willChange) return [];
    const notices: string[] = [];
    for (const file of this.files.values()) {
      await file.update((entries) => {
        const before = findingsIn([...entries.values()].flat());
        for (const name of entries.keys()) if (this.isDeleted(file, name)) entries.delete(name);
        for (const [name, update] of this.updates.get(file) ?? []) {
          entries.set(name, updated(entries.get(name) ?? [], update, mayAdd));
        }
        const after = findingsIn([...entries.values()].flat());
        const change =
          after === before ? "" : `, ${Math.abs(after - before)} ${after > before ? "more" : "fewer"} than before`;
        notices.push(`\`${file.path}\` now holds ${count(after, "finding")}${change}`);
      });
    }
    return notices;
  }

  /** Only where this run would have found the file: elsewhere it may just not have been built. */
  private isDeleted(file: BaselineFile, name: string): boolean {
    const { shard } = this.options;
    const path = file.pathOf(name);
    if (name === unnamedInput || !this.folders.some((folder) => pathInside(folder, path) !== undefined)) return false;
    if (shard && !isInShard(withForwardSlashes(relative(".", path)), shard)) return false;
    return !statOf(path) && !statOf(path.normalize("NFD"));
  }
}
