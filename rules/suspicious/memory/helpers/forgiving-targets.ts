import { targetOf } from "../../../../src/analysis/target.js";
import { findStringAttribute } from "../../../../src/ir/attributes.js";
import { hasFlag, type Instruction } from "../../../../src/ir/instructions.js";
import type { Module } from "../../../../src/ir/module.js";

/** Above this, x86 has instructions that trap, such as `movaps`. */
const largestForgiven = 8;

/** Whether the module names a target that runs the access at any address, although it claims an alignment. */
export function forgivesMisalignment(module: Module, access: Instruction, claimed: number): boolean {
  const isAtomic = access.details.orderings.length > 0;
  if (claimed > largestForgiven || isAtomic) return false;
  const { triple, platform, isX86 } = targetOf(module);
  if (isX86) return true;
  // ARM traps in the memory of devices, and in all memory until an operating system has set it up.
  const features = findStringAttribute(access.block.body.function.attributes, "target-features")?.text;
  if (hasFlag(access, "volatile") || features?.includes("+strict-align")) return false;
  return platform?.architecture === "aarch64" && !/-(none|elf)\b/.test(triple);
}
