import { knownCallee } from "../../../src/analysis/calls/known-callee.js";
import { mayRun } from "../../../src/analysis/flow/execution.js";
import { isUnusualCall } from "../../../src/analysis/screens.js";
import type { Fix } from "../../../src/engine/finding.js";
import { defineRule, when } from "../../../src/engine/rule.js";
import type { FunctionValue } from "../../../src/ir/globals.js";
import { hasFlag, type CallInstruction } from "../../../src/ir/instructions.js";
import { quoteGlobal } from "../../../src/ir/wording.js";
import { conventionNumber, formatConvention } from "../../../src/llvm/calling-conventions.js";
import { callForms } from "../../../src/llvm/versions/calls.js";
import { insert, removeWord, replace } from "../../../src/source/edits.js";
import { sliceText } from "../../../src/source/span.js";
import { isIntrinsic } from "../helpers/callees.js";

/** Conventions of functions that only the hardware or a driver may enter. */
const entryPoint = /_kernel$|_intrcc$|_signalcc$|^amdgpu_(?!gfx$)/;

function copyConvention(source: Uint8Array, instruction: CallInstruction, callee: FunctionValue): Fix | undefined {
  const { convention, returnAttributes, addressSpace } = instruction.call;
  if (hasFlag(instruction, "musttail") || entryPoint.test(formatConvention(conventionNumber(callee.convention)))) {
    return undefined;
  }
  const fix = { description: "give the call the callee's calling convention", kind: "guess" } as const;
  if (!callee.convention) return { ...fix, edits: [removeWord(source, convention!)] };
  const text = sliceText(source, callee.convention);
  if (convention) return { ...fix, edits: [replace(convention, text)] };
  const { start } = returnAttributes[0] ?? addressSpace ?? instruction.statedType!;
  return { ...fix, edits: [insert(start, `${text} `)] };
}

export const conventionMismatch = defineRule({
  id: "convention-mismatch",
  summary: "a call uses its callee's calling convention",
  level: "warn",
  call: when(isUnusualCall, (instruction, { module, has, report }) => {
    const { call } = instruction;
    const callee = knownCallee(module, call);
    if (!callee || call.convention === callee.convention) return;
    const [used, expected] = [conventionNumber(call.convention), conventionNumber(callee.convention)];
    if (used === expected || isIntrinsic(callee) || !mayRun(module, instruction)) return;
    // A call with such a convention is an error in the versions that forbid it.
    if (/^(spir_kernel|amdgpu_(?!gfx$))/.test(formatConvention(used)) && !has(callForms.callToEntryPoint)) return;
    const declared = callee.convention ?? callee.nameSpan;
    report({
      span: call.convention ?? call.callee,
      message: `this call uses \`${formatConvention(used)}\`, but ${quoteGlobal(callee)} has \`${formatConvention(expected)}\``,
      related: [{ span: declared, message: "declared here" }],
      notes: ["this is undefined behaviour, and the optimizer may delete the call with all that follows it"],
      help: `write \`${formatConvention(expected)}\` on the call, or give the function the convention of its calls`,
      group: `${used} ${expected}`,
      repetition: { key: `${callee.start} ${used}`, call: call.convention ?? call.callee },
      remedy: { span: declared, message: `give ${quoteGlobal(callee)} the convention \`${formatConvention(used)}\`` },
      fix: copyConvention(module.source, instruction, callee),
    });
  }),
});
