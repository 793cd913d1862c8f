import { resolveFunction } from "../../src/analysis/intrinsics/resolve.js";
import { defineModuleAnalysis } from "../../src/analysis/analysis.js";
import { defineRule } from "../../src/engine/rule.js";
import type { FunctionValue } from "../../src/ir/globals.js";
import { headSpan } from "../../src/ir/instructions.js";
import type { Module } from "../../src/ir/module.js";
import { definingInstruction } from "../../src/ir/values.js";
import { quoteGlobal, quoteType } from "../../src/ir/wording.js";
import { conventionNumber, formatConvention } from "../../src/llvm/calling-conventions.js";
import { callFault, checksByIntrinsic, type Check } from "./helpers/checks.js";
import { nextInstruction } from "./helpers/tracing.js";

const deoptimizeId = "experimental.deoptimize";

/** A second bundle is a fault of any call, which the rules on bundles report. */
const needsState: Check = (call) => {
  const { bundles } = call.instruction.call;
  return bundles.some(({ tag }) => tag.text === "deopt")
    ? undefined
    : callFault(call, 'needs a `"deopt"` operand bundle');
};

const returnsAtOnce: Check = (call, { body, module }) => {
  const { instruction, result } = call;
  const { returnType } = body!.function.valueType;
  if (result !== returnType) {
    return callFault(call, `must return ${quoteType(returnType)}, as its caller does, not ${quoteType(result)}`);
  }
  const next = nextInstruction(instruction, module);
  if (!next) return undefined;
  const returned = next.operands[0];
  if (next.opcode === "ret" && (result.kind === "void" || !returned || definingInstruction(returned) === instruction))
    return undefined;
  return {
    ...callFault(call, `must be followed by a \`ret\`${result.kind === "void" ? "" : " of its result"}`),
    related: [{ span: headSpan(next), message: "followed by this" }],
  };
};

function isDeoptimize(module: Module, fn: FunctionValue): boolean {
  return resolveFunction(module, fn)?.id === deoptimizeId;
}

const declarations = defineModuleAnalysis((module) =>
  module.globals.filter(
    (global): global is FunctionValue => global.kind === "function" && isDeoptimize(module, global),
  ),
);

export const deoptimize = defineRule({
  id: "deoptimize",
  summary:
    "`llvm.experimental.guard` and `llvm.experimental.deoptimize` have a `deopt` bundle, and a `ret` follows the latter",
  intrinsic: checksByIntrinsic({
    "experimental.guard": needsState,
    [deoptimizeId]: (call, context) => needsState(call, context) ?? returnsAtOnce(call, context),
  }),
  function(fn, { module, report }) {
    if (!isDeoptimize(module, fn)) return;
    const first = declarations(module)[0]!;
    const expected = conventionNumber(first.convention);
    if (conventionNumber(fn.convention) === expected) return;
    report({
      span: fn.convention ?? fn.nameSpan,
      message: `${quoteGlobal(fn)} must have the same calling convention as the other overloads`,
      related: [{ span: first.convention ?? first.nameSpan, message: `this one is \`${formatConvention(expected)}\`` }],
    });
  },
});
