import { controlFlow, successorLabels } from "../../src/analysis/flow/control-flow.js";
import { defineRule } from "../../src/engine/rule.js";
import { definingInstruction, targetBlock } from "../../src/ir/values.js";
import { quoteBlock, quoteGlobal } from "../../src/ir/wording.js";
import { intrinsicFeatures } from "../../src/llvm/versions/intrinsics.js";
import { argumentFault, callFault, checksByIntrinsic, type Check } from "./helpers/checks.js";

const variadicCaller: Check = (call, { body, has }) => {
  const caller = body!.function;
  if (caller.valueType.variadic || !has(intrinsicFeatures.varargsStartChecked)) return undefined;
  return {
    ...callFault(call, `is called in ${quoteGlobal(caller)}, which is not variadic`),
    related: [{ span: caller.nameSpan, message: "its parameters do not end in `...`" }],
  };
};

const indirectTarget: Check = (call, { body }) => {
  const { block, index } = call.instruction;
  const branch = definingInstruction(call.args[0]!);
  if (body!.damagedControlFlow || branch?.damaged) return undefined;
  if (branch?.opcode !== "callbr") return argumentFault(call, 0, "argument", "must be the result of a `callbr`");
  if (!successorLabels(branch).some((label, position) => position > 0 && targetBlock(label) === block)) {
    return callFault(call, `belongs in an indirect target of its \`callbr\`, which ${quoteBlock(block)} is not`);
  }
  if (controlFlow(body!).predecessors[block.index]!.some((predecessor) => predecessor !== branch.block)) {
    return callFault(call, `needs a block that only its \`callbr\` leads to, which ${quoteBlock(block)} is not`);
  }
  return index > 0 ? callFault(call, "must be the first instruction of its block") : undefined;
};

export const intrinsicPlacement = defineRule({
  id: "intrinsic-placement",
  summary: "`llvm.va_start` is called in a variadic function, and `llvm.callbr.landingpad` at a target of its `callbr`",
  intrinsic: checksByIntrinsic({ va_start: variadicCaller, "callbr.landingpad": indirectTarget }),
});
