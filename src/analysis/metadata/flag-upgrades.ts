import type { Metadata } from "../../ir/metadata.js";
import { isInteger } from "../../ir/types.js";
import { Behavior } from "../../llvm/flag-behavior.js";
import { inRange, type LlvmVersion } from "../../llvm/version.js";
import { moduleFlagUpgrades } from "../../llvm/versions/metadata.js";
import { foldedInteger } from "../values/folding.js";
import type { ModuleFlag } from "./module-flags.js";

/** A flag as the verifier sees it, after LLVM has rewritten the old forms. */
export interface UpgradedFlag {
  readonly written: ModuleFlag;
  readonly key: string;
  /** Any number; NaN if it is not an integer. */
  readonly behavior: number;
}

const integerOf = (operand: Metadata): bigint | undefined =>
  operand.kind === "value" ? foldedInteger(operand.value) : undefined;

/** Whether it is the old form of a flag, which LLVM cuts down to its lowest byte. */
export function isPacked({ key, value }: ModuleFlag): boolean {
  return key === "Objective-C Garbage Collection" && value.kind === "value" && !isInteger(value.value.type, 8);
}

function upgradeBehavior(flag: ModuleFlag, version: LlvmVersion): number {
  const { key, behavior } = flag;
  const written = Number(integerOf(behavior));
  if (isPacked(flag)) return Behavior.Error;
  if (key === "PIC Level" && inRange(version, moduleFlagUpgrades.picLevelToMinimum)) {
    return written === Behavior.Error || written === Behavior.Max ? Behavior.Min : written;
  }
  if (written !== Behavior.Error) return written;
  if (key === "PIC Level" || key === "PIE Level") return Behavior.Max;
  const protectsBranches = key === "branch-target-enforcement" || key.startsWith("sign-return-address");
  return protectsBranches && inRange(version, moduleFlagUpgrades.branchProtectionToMinimum) ? Behavior.Min : written;
}

export function upgradeFlag(written: ModuleFlag, version: LlvmVersion): UpgradedFlag {
  const isRenamed =
    written.key === "amdgpu_code_object_version" && inRange(version, moduleFlagUpgrades.codeObjectVersionKey);
  return {
    written,
    key: isRenamed ? "amdhsa_code_object_version" : written.key,
    behavior: upgradeBehavior(written, version),
  };
}

/** Whether LLVM may add the flag or change its value, so that a requirement on it cannot be judged from the text. */
export function mayBeUpgraded(key: string): boolean {
  return /^(Objective-C (Class Properties|Garbage Collection|Image Info Section)|Swift \w+ Version)$/.test(key);
}

const swiftShifts = [
  ["Swift ABI Version", 8n],
  ["Swift Major Version", 24n],
  ["Swift Minor Version", 16n],
] as const;

/** The flags that LLVM makes from the upper bytes of an old flag, with their values. */
export function impliedFlags(flag: ModuleFlag): ReadonlyMap<string, bigint> {
  const packed = isPacked(flag) ? BigInt.asUintN(32, integerOf(flag.value) ?? 0n) : 0n;
  return new Map(packed > 0xffn ? swiftShifts.map(([key, shift]) => [key, (packed >> shift) & 0xffn]) : []);
}
