import { mayRun } from "../../../src/analysis/flow/execution.js";
import { isUnusualCall } from "../../../src/analysis/screens.js";
import { defineRule, when } from "../../../src/engine/rule.js";
import type { CallSite } from "../../../src/ir/instructions.js";
import { quoteType } from "../../../src/ir/wording.js";
import { isMisreadCall } from "../../shared/old-forms.js";
import { isIntrinsic, knownCallee } from "../helpers/callees.js";
import { signatureDifference } from "./helpers/signatures.js";

/** A call whose arguments do not fit its own type is an error already. */
function fitsOwnType({ args, functionType: { parameters, variadic } }: CallSite): boolean {
  return (variadic || args.length === parameters.length) && parameters.every((type, at) => args[at]?.type === type);
}

export const signatureMismatch = defineRule({
  id: "signature-mismatch",
  summary: "a call has its callee's function type",
  level: "warn",
  call: when(isUnusualCall, (instruction, { module, report }) => {
    const { call } = instruction;
    const callee = knownCallee(module, call);
    const message = callee && signatureDifference(module, call, callee);
    if (!callee || !message || isIntrinsic(callee) || !fitsOwnType(call) || !mayRun(module, instruction)) return;
    if (isMisreadCall(instruction)) return;
    report({
      span: call.callee,
      message,
      label: `called as ${quoteType(call.functionType)}`,
      related: [{ span: callee.nameSpan, message: `declared as ${quoteType(callee.valueType)}` }],
      help: callee.valueType.variadic
        ? `write the whole type, ${quoteType(callee.valueType)}, before the callee`
        : "make the call's result and arguments agree with the declaration",
    });
  }),
});
