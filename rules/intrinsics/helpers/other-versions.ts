import {
  intrinsicPrefix,
  resolveCurrent,
  resolveIn,
  type Resolution,
} from "../../../src/analysis/intrinsics/resolve.js";
import type { Context } from "../../../src/engine/rule.js";
import { defineRunState } from "../../../src/engine/run-state.js";
import type { Module } from "../../../src/ir/module.js";
import type { FunctionType } from "../../../src/ir/types.js";
import { firstPart, namesBeside } from "../../../src/llvm/intrinsics/table.js";
import { llvmVersions, type VersionRange } from "../../../src/llvm/version.js";
import { closest, type Suggestion } from "../../../src/source/suggest.js";

/** The latest run of versions in which a name and type are an intrinsic, or an old form of one. */
export function versionsWith(module: Module, fullName: string, type: FunctionType): VersionRange | undefined {
  const name = fullName.slice(intrinsicPrefix.length);
  const knows = ({ status }: Resolution): boolean => status === "valid" || status === "unchecked";
  const known = llvmVersions.map((version) => knows(resolveIn(module, version, name, type)));
  const last = known.lastIndexOf(true);
  if (last < 0) return undefined;
  const since = llvmVersions[known.lastIndexOf(false, last) + 1]!;
  return last === known.length - 1 ? { since } : { since, until: llvmVersions[last]! };
}

/** Parts at the end of a name that spell types. */
const suffixes = /(\.((nx)?v\d+)?([ifp]\d+\w*|bf16))*$/;

/** Each search goes through a whole table, so a module full of unknown names gets only so many. */
const searchesLeft = defineRunState(() => ({ count: 200 }));

function nameMeant(name: string, candidates: readonly string[], fits: (name: string) => boolean): string | undefined {
  const base = name.replace(suffixes, "");
  if (base === name) return closest(name, candidates, fits);
  if (candidates.includes(base) && fits(base)) return base;
  const withSuffixes = (stem: string): string => stem + name.slice(base.length);
  const whole = closest(name, candidates, fits);
  if (whole !== undefined) return whole;
  const stem = closest(base, candidates, (each) => fits(withSuffixes(each)));
  return stem && withSuffixes(stem);
}

/** Help for an `llvm.*` name that is no intrinsic. It has a guess only if the name that it suggests fits the type. */
export function suggestIntrinsic(context: Context, fullName: string, type: FunctionType): Partial<Suggestion> {
  if (searchesLeft(context).count-- <= 0) return {};
  const { module, version } = context;
  const name = fullName.slice(intrinsicPrefix.length);
  const candidates = namesBeside(firstPart(name), version);
  const statusOf = (other: string): Resolution["status"] => resolveCurrent(module, version, other, type).status;
  const fitting = nameMeant(name, candidates, (other) => statusOf(other) === "valid");
  const becomes = fitting ?? nameMeant(name, candidates, (other) => statusOf(other) !== "unknown");
  if (becomes === undefined) return {};
  const help =
    becomes === name.replace(suffixes, "")
      ? `\`${intrinsicPrefix}${becomes}\` takes no type suffix`
      : `did you mean \`@${intrinsicPrefix}${becomes}\`?`;
  return fitting === undefined ? { help } : { help, guess: { word: name, becomes } };
}
