import type { ModuleFlag } from "../../../src/analysis/metadata/module-flags.js";
import type { Context } from "../../../src/engine/rule.js";
import { Behavior } from "../../../src/llvm/flag-behavior.js";
import { moduleFlagUpgrades } from "../../../src/llvm/versions/metadata.js";
import { bitsOf, integerOf } from "./operands.js";

/** A flag as the verifier sees it, after LLVM has rewritten the old forms. */
export interface UpgradedFlag {
  readonly written: ModuleFlag;
  readonly key: string;
  /** Any number; NaN if it is not an integer. */
  readonly behavior: number;
}

function upgradeBehavior({ key, behavior, value }: ModuleFlag, { has }: Context): number {
  const written = Number(integerOf(behavior));
  if (key === "Objective-C Garbage Collection" && value.kind === "value" && bitsOf(value) !== 8) return Behavior.Error;
  if (key === "PIC Level" && has(moduleFlagUpgrades.picLevelToMinimum)) {
    return written === Behavior.Error || written === Behavior.Max ? Behavior.Min : written;
  }
  if (written !== Behavior.Error) return written;
  if (key === "PIC Level" || key === "PIE Level") return Behavior.Max;
  const protectsBranches = key === "branch-target-enforcement" || key.startsWith("sign-return-address");
  return protectsBranches && has(moduleFlagUpgrades.branchProtectionToMinimum) ? Behavior.Min : written;
}

export function upgradeFlag(written: ModuleFlag, context: Context): UpgradedFlag {
  const isRenamed =
    written.key === "amdgpu_code_object_version" && context.has(moduleFlagUpgrades.codeObjectVersionKey);
  return {
    written,
    key: isRenamed ? "amdhsa_code_object_version" : written.key,
    behavior: upgradeBehavior(written, context),
  };
}

/** Whether LLVM may add the flag or change its value, so that a requirement on it cannot be judged from the text. */
export function isRewritten(key: string): boolean {
  return /^(Objective-C (Class Properties|Garbage Collection|Image Info Section)|Swift \w+ Version)$/.test(key);
}

const swiftKeys = ["Swift ABI Version", "Swift Major Version", "Swift Minor Version"];

/** The flags that LLVM makes from the upper bytes of an old flag. */
export function impliedKeys({ key, value }: ModuleFlag): readonly string[] {
  const isPacked = key === "Objective-C Garbage Collection" && BigInt.asUintN(32, integerOf(value) ?? 0n) > 0xffn;
  return isPacked ? swiftKeys : [];
}
