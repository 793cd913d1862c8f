import { defineBodyAnalysis } from "../../../src/analysis/analysis.js";
import { attributeSurvey } from "../../shared/attribute-survey.js";
import { argumentAttribute, directCallee } from "../../../src/analysis/calls/call-attributes.js";
import { dropsWrittenAttributes } from "../../../src/analysis/intrinsics/resolve.js";
import type { Context } from "../../../src/engine/rule.js";
import { hasAttribute } from "../../../src/ir/attributes.js";
import { hasFlag, isCall, type CallInstruction, type Instruction } from "../../../src/ir/instructions.js";
import { definingInstruction, type Value } from "../../../src/ir/values.js";

/** Calls `visit` for each fixed argument in the current body that has `inalloca`, `preallocated` or `swifterror`. */
export function forEachArgumentWith(
  name: "inalloca" | "preallocated" | "swifterror",
  context: Context,
  visit: (argument: Value, instruction: CallInstruction) => void,
): void {
  const { module } = context;
  for (const { subject, type, parameters } of attributeSurvey(context).owners) {
    if (subject.kind === "function") continue;
    const callee = directCallee(subject.call);
    const inherits = callee !== undefined && !dropsWrittenAttributes(module, callee);
    subject.call.args.forEach((argument, index) => {
      const isFixedPointer = index < type.parameters.length && argument.type.kind === "pointer";
      if (!isFixedPointer) return;
      if (inherits ? argumentAttribute(subject.call, index, name) : hasAttribute(parameters[index]!, name))
        visit(argument, subject);
    });
  }
}

/** The operand that an instruction's result is known to point into. */
function baseOperand(instruction: Instruction): Value | undefined {
  const { opcode, operands } = instruction;
  if (opcode === "bitcast" || opcode === "addrspacecast") return operands[0];
  if (opcode === "getelementptr") return hasFlag(instruction, "inbounds") ? operands[0] : undefined;
  if (!isCall(instruction)) return undefined;
  return instruction.call.args.find((_, index) => argumentAttribute(instruction.call, index, "returned"));
}

/** For each instruction already followed, the last one of its chain. It keeps long chains linear. */
const originsOf = defineBodyAnalysis(() => new Map<Instruction, Instruction>());

/** The instruction that a pointer comes from, behind casts and `inbounds` offsets. */
export function originOf(pointer: Value): Instruction | undefined {
  const start = definingInstruction(pointer);
  if (!start) return undefined;
  const origins = originsOf(start.block.body);
  const chain = new Set([start]);
  let origin = start;
  for (const step of chain) {
    origin = origins.get(step) ?? step;
    const base = origins.has(step) || step.damaged ? undefined : baseOperand(step);
    const next = base && definingInstruction(base);
    if (next) chain.add(next);
  }
  for (const step of chain) origins.set(step, origin);
  return origin;
}
