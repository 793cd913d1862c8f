import { isUnusualCall } from "../../../src/analysis/screens.js";
import { targetOf } from "../../../src/analysis/target.js";
import { defineRule, when, type Context } from "../../../src/engine/rule.js";
import type { FunctionValue } from "../../../src/ir/globals.js";
import { intrinsicName, namedCallee, type CallingConvention } from "../../../src/ir/instructions.js";
import type { Module } from "../../../src/ir/module.js";
import { conventionNumber, conventionNumbers, formatConvention } from "../../../src/llvm/calling-conventions.js";
import { isEmitted, quoteArchitecture, reachesBackEnd, targetChosenHere } from "./helpers/code-generation.js";

function isRefused(
  module: Module,
  convention: CallingConvention,
  list: "refusedOnDefinitions" | "refusedOnCalls",
): boolean {
  const { backEnd, platform } = targetOf(module);
  const number = conventionNumber(convention);
  // The table was made for Linux, and this convention exists for Windows alone.
  if (number === conventionNumbers.cfguard_checkcc && platform?.system !== "other") return false;
  return backEnd?.[list].has(number) ?? false;
}

function reportRefused(
  convention: CallingConvention,
  action: string,
  { module, report }: Context,
  callee?: FunctionValue,
): void {
  const name = formatConvention(conventionNumber(convention));
  report({
    span: convention,
    message: `the back end for ${quoteArchitecture(module)} cannot ${action} a \`${name}\` function`,
    related: targetChosenHere(module),
    help: "leave the convention out, on the function and on its calls, to get the target's C convention",
    repetition: callee && { key: `${callee.start} ${name}`, call: convention },
  });
}

export const unsupportedConvention = defineRule({
  id: "unsupported-convention",
  summary: "the target's back end has the calling conventions that the module uses",
  level: "warn",
  function(fn, context) {
    const { convention } = fn;
    if (!convention || !isEmitted(fn) || !isRefused(context.module, convention, "refusedOnDefinitions")) return;
    reportRefused(convention, "compile", context);
  },
  call: when(isUnusualCall, (instruction, context) => {
    const { module } = context;
    const { call } = instruction;
    if (!call.convention || !isRefused(module, call.convention, "refusedOnCalls")) return;
    if (intrinsicName(call) !== undefined || call.callee.kind === "asm" || !reachesBackEnd(module, instruction)) return;
    const callee = namedCallee(call);
    const isReported =
      callee?.convention && isEmitted(callee) && isRefused(module, callee.convention, "refusedOnDefinitions");
    if (!isReported) reportRefused(call.convention, "call", context, callee);
  }),
});
