// Merges the module flags of a program file by file, as llvm-link does. The order matters: it stops at a conflict that a
// later file would have overridden.
import { Behavior } from "../../llvm/flag-behavior.js";
import type { InFile, LinkedFile } from "./program.js";
import { integerFlagValue } from "./summarize-flags.js";
import type { FlagSummary, FlagValue, RequirementSummary } from "./summary.js";

type Flag = InFile<FlagSummary>;

export type FlagConflict =
  | { readonly kind: "behavior" | "value" | "not-a-number"; readonly next: Flag; readonly kept: Flag }
  | { readonly kind: "requirement"; readonly requirement: InFile<RequirementSummary>; readonly merged: MergedFlag };

export interface MergedFlag {
  /** The flag that gave it its behavior. */
  readonly leader: Flag;
  readonly value: FlagValue;
  /** The flag that gave it its value, or changed it last. */
  readonly source: Flag;
  /** How the linker made a value that no file has. */
  readonly change?: "joined" | "zeroed";
}

const areEqual = (left: FlagValue, right: FlagValue): boolean =>
  left.identity !== undefined && left.identity === right.identity;

const picksNumber = (behavior: number): boolean => behavior === Behavior.Max || behavior === Behavior.Min;

const alone = (flag: Flag): MergedFlag => ({ leader: flag, value: flag.item.value, source: flag });

function merge(kept: MergedFlag, next: Flag): MergedFlag | FlagConflict {
  const { behavior, value } = next.item;
  const keptBehavior = kept.leader.item.behavior;
  const behaviors = [keptBehavior, behavior];
  if (keptBehavior !== behavior) {
    if (behaviors.includes(Behavior.Override)) return behavior === Behavior.Override ? alone(next) : kept;
    const canMeet = behaviors.includes(Behavior.Warning) && behaviors.some(picksNumber);
    if (!canMeet) return { kind: "behavior", next, kept: kept.leader };
  }
  if (behaviors.some(picksNumber)) {
    if (!kept.value.integer || !value.integer) return { kind: "not-a-number", next, kept: kept.source };
    const leader = picksNumber(keptBehavior) ? kept.leader : next;
    const gain = value.integer.value - kept.value.integer.value;
    const wins = leader.item.behavior === Behavior.Max ? gain > 0n : gain < 0n;
    return { ...(wins ? alone(next) : kept), leader };
  }
  if (behavior === Behavior.Append || behavior === Behavior.AppendUnique) {
    return { leader: kept.leader, value: { ...value, identity: undefined }, source: next, change: "joined" };
  }
  return behavior === Behavior.Warning || areEqual(kept.value, value)
    ? kept
    : { kind: "value", next, kept: kept.source };
}

/** A file that has flags, but not this one, counts as 0 for a minimum. */
function withMissingFlag(merged: MergedFlag): MergedFlag {
  const { integer } = merged.value;
  if (merged.leader.item.behavior !== Behavior.Min || !integer?.value) return merged;
  return { ...merged, value: integerFlagValue(integer.bits, 0n), change: "zeroed" };
}

function meets({ file, item }: InFile<RequirementSummary>, merged: MergedFlag): boolean {
  // What a file requires of its own flag is checked with that file.
  return areEqual(item.value, merged.value) || (merged.source.file === file && !merged.change);
}

class FlagMerger {
  readonly conflicts: FlagConflict[] = [];
  private readonly flags = new Map<string, MergedFlag>();
  /** Those that still hold, by the key that they are about. */
  private readonly requirements = new Map<string, InFile<RequirementSummary>[]>();
  /** The keys of the minimums that no file has lacked yet. */
  private minimums: string[] = [];

  add(file: LinkedFile, flags: readonly FlagSummary[], requirements: readonly RequirementSummary[]): void {
    const isFirst = this.flags.size === 0;
    const keys = new Set<string>();
    for (const item of flags) {
      if (keys.has(item.key)) continue;
      keys.add(item.key);
      const kept = this.flags.get(item.key);
      const next = { file, item };
      const merged = kept ? merge(kept, next) : isFirst ? alone(next) : withMissingFlag(alone(next));
      if ("kind" in merged) this.conflicts.push(merged);
      else this.flags.set(item.key, merged);
    }
    const lacking = this.minimums.filter((key) => !keys.has(key));
    for (const key of lacking) this.flags.set(key, withMissingFlag(this.flags.get(key)!));
    this.minimums = [...keys].filter((key) => this.flags.get(key)!.leader.item.behavior === Behavior.Min);
    for (const item of requirements) {
      if (!this.requirements.get(item.key)?.push({ file, item })) this.requirements.set(item.key, [{ file, item }]);
    }
    for (const key of [...keys, ...lacking]) this.checkRequirements(key);
  }

  private checkRequirements(key: string): void {
    const merged = this.flags.get(key)!;
    const holding = this.requirements.get(key)?.filter((requirement) => {
      const holds = meets(requirement, merged);
      if (!holds) this.conflicts.push({ kind: "requirement", requirement, merged });
      return holds;
    });
    if (holding) this.requirements.set(key, holding);
  }
}

/** Each place where llvm-link would stop. After a conflict the earlier flag stands, and merging goes on. */
export function flagConflicts(files: readonly LinkedFile[]): FlagConflict[] {
  const merger = new FlagMerger();
  for (const file of files) {
    if (file.summary?.flags.length) merger.add(file, file.summary.flags, file.summary.requirements);
  }
  return merger.conflicts;
}
