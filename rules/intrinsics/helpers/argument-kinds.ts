import { foldedPointer } from "../../../src/analysis/values/constant-shapes.js";
import type { Module } from "../../../src/ir/module.js";
import { definingInstruction, type Value } from "../../../src/ir/values.js";
import type { VersionRange } from "../../../src/llvm/version.js";
import { argumentFault, type Check } from "./checks.js";
import { isUnreadable, stripPointerCasts } from "./tracing.js";

interface Expectation {
  readonly index: number;
  readonly role: string;
  readonly what: string;
  readonly is: (value: Value, module: Module) => boolean;
  /** Whether casts and zero offsets may stand between. */
  readonly throughCasts?: boolean;
  readonly versions?: VersionRange;
}

export function expect({ index, role, what, is, throughCasts, versions }: Expectation): Check {
  return (call, { has, module }) => {
    const written = call.args[index];
    if (written === undefined || (versions && !has(versions))) return undefined;
    const value = throughCasts ? stripPointerCasts(written) : foldedPointer(written, true);
    return !value || isUnreadable(value) || is(value, module)
      ? undefined
      : argumentFault(call, index, role, `must be ${what}`);
  };
}

export function isAlloca(value: Value): boolean {
  return definingInstruction(value)?.opcode === "alloca";
}

/** Whether a value is a metadata node that holds one string. */
export function isNamingNode(value: Value): boolean {
  const node = value.kind === "metadata" && value.metadata.kind === "node" ? value.metadata.node : undefined;
  return node?.kind === "unknown" || (node?.operands.length === 1 && node.operands[0]!.kind === "string");
}
