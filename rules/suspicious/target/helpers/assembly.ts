import { isUnusualCall } from "../../../../src/analysis/screens.js";
import { when, type Hook, type Report } from "../../../../src/engine/rule.js";
import type { CallInstruction } from "../../../../src/ir/instructions.js";
import type { Module } from "../../../../src/ir/module.js";
import type { InlineAsm } from "../../../../src/ir/values.js";
import { callForms } from "../../../../src/llvm/versions/calls.js";
import { orderFault, parseConstraints, takesArgument, type Constraint } from "../../../shared/asm-constraints.js";
import { reachesBackEnd } from "./code-generation.js";

export interface Assembly {
  readonly instruction: CallInstruction;
  readonly asm: InlineAsm["asm"];
  readonly constraints: readonly Constraint[];
}

/** A hook for the inline assembly that `inline-asm` lets through and the back end has to compile. */
export function onAssembly(faultsOf: (assembly: Assembly, module: Module) => Report[]): Hook<CallInstruction> {
  return when(isUnusualCall, (instruction, { module, has, report }) => {
    const { callee, args } = instruction.call;
    if (callee.kind !== "asm") return;
    const constraints = parseConstraints(callee.asm.constraints.text, has(callForms.labelConstraint));
    if (!Array.isArray(constraints) || orderFault(constraints)) return;
    if (constraints.filter(takesArgument).length !== args.length) return;
    const faults = faultsOf({ instruction, asm: callee.asm, constraints }, module);
    if (faults.length > 0 && reachesBackEnd(module, instruction)) faults.forEach(report);
  });
}
