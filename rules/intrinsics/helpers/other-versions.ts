import { intrinsicPrefix, resolveIn, type Resolution } from "../../../src/analysis/intrinsics/resolve.js";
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

/** Help for an `llvm.*` name that is no intrinsic. */
export function suggestIntrinsic(context: Context, fullName: string): Suggestion | undefined {
  if (searchesLeft(context).count-- <= 0) return undefined;
  const name = fullName.slice(intrinsicPrefix.length);
  const candidates = namesBeside(firstPart(name), context.version);
  const base = name.replace(suffixes, "");
  if (base !== name && candidates.includes(base))
    return { help: `\`${intrinsicPrefix}${base}\` takes no type suffix`, guess: { word: name, becomes: base } };
  const whole = closest(name, candidates);
  const stem = whole === undefined && base !== name ? closest(base, candidates) : undefined;
  const becomes = whole ?? (stem && stem + name.slice(base.length));
  return becomes
    ? { help: `did you mean \`@${intrinsicPrefix}${becomes}\`?`, guess: { word: name, becomes } }
    : undefined;
}
