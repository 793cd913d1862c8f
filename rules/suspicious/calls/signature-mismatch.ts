import { knownCallee } from "../../../src/analysis/calls/known-callee.js";
import { mayRun } from "../../../src/analysis/flow/execution.js";
import { functionBehind } from "../../../src/analysis/memory/steps/calls.js";
import { isUnusualCall } from "../../../src/analysis/screens.js";
import { defineRule, when, type Report } from "../../../src/engine/rule.js";
import { formatType } from "../../../src/ir/format-type.js";
import type { FunctionValue } from "../../../src/ir/globals.js";
import type { CallInstruction, CallSite } from "../../../src/ir/instructions.js";
import type { Module } from "../../../src/ir/module.js";
import { quoteType } from "../../../src/ir/wording.js";
import { replace } from "../../../src/source/edits.js";
import { HarmlessRule } from "../../shared/harmless-rules.js";
import { isMisreadCall } from "../../shared/old-forms.js";
import { arrivesAsVariadic, variadicHarm } from "../helpers/argument-passing.js";
import { isIntrinsic } from "../helpers/callees.js";
import { isEvidence, onEvents } from "../helpers/evidence.js";
import { calledHere } from "../helpers/places.js";
import { differsInEllipsis, signatureDifference } from "./helpers/signatures.js";
import { misfitOf } from "./helpers/unknown-callees.js";

/** A call whose arguments do not fit its own type is an error already. */
function fitsOwnType({ args, functionType: { parameters, variadic } }: CallSite): boolean {
  return (variadic || args.length === parameters.length) && parameters.every((type, at) => args[at]?.type === type);
}

function mismatchOf(
  module: Module,
  instruction: CallInstruction,
  callee: FunctionValue | undefined,
): Report | undefined {
  const { call } = instruction;
  const difference = callee && signatureDifference(module, call, callee);
  if (!callee || !difference || isIntrinsic(callee) || !fitsOwnType(call) || isMisreadCall(instruction))
    return undefined;
  const fixed = callee.valueType.parameters.length;
  const isVariadicSlip = differsInEllipsis(module, call, callee);
  const isHarmless = isVariadicSlip && arrivesAsVariadic(module, call, fixed);
  const harm = isVariadicSlip
    ? variadicHarm(module, call, fixed)
    : "so the two can look for a value in different places";
  return {
    span: call.callee,
    message: isHarmless ? difference : `${difference}, ${harm}`,
    label: `called as ${quoteType(call.functionType)}`,
    related: [{ span: callee.nameSpan, message: `declared as ${quoteType(callee.valueType)}` }],
    help: callee.valueType.variadic
      ? `write the whole type, ${quoteType(callee.valueType)}, before the callee`
      : "make the call's result and arguments agree with the declaration",
    guess: callee.valueType.variadic ? [replace(instruction.statedType!, formatType(callee.valueType))] : undefined,
    cause: `${instruction.start}`,
    repetition: { key: `${callee.start} ${difference}`, call: call.callee },
    isHarmless,
  };
}

export const signatureMismatch = defineRule({
  id: "signature-mismatch",
  summary: "a call has its callee's function type",
  level: "warn",
  harmlessRule: HarmlessRule.unportableCall,
  call: when(isUnusualCall, (instruction, { module, report }) => {
    if (instruction.call.callee.kind === "local") return;
    const mismatch = mismatchOf(module, instruction, knownCallee(module, instruction.call));
    if (mismatch && mayRun(module, instruction)) report(mismatch);
  }),
  body: onEvents("call", (event, { module, report }) => {
    if (event.instruction.call.callee.kind !== "local") return;
    const callee = functionBehind(event.callee);
    const misfit = callee ? undefined : misfitOf(module, event);
    const mismatch = mismatchOf(module, event.instruction, callee ?? misfit?.callee);
    if (mismatch && isEvidence(module, event))
      report({ ...mismatch, related: [...mismatch.related!, ...calledHere(event)], notes: misfit && [misfit.note] });
  }),
});
