import { followsC } from "../../../src/analysis/calls/formats.js";
import { mayRun } from "../../../src/analysis/flow/execution.js";
import { isUnusualCall } from "../../../src/analysis/screens.js";
import { defineRule, when } from "../../../src/engine/rule.js";
import { typedSpan } from "../../../src/ir/values.js";
import { quoteGlobal } from "../../../src/ir/wording.js";
import { isIntrinsic, knownCallee } from "../helpers/callees.js";
import { takesAnything } from "./helpers/signatures.js";

/** Targets whose `double` has 32 bits. */
const narrowDouble = /^avr/;

export const variadicFloat = defineRule({
  id: "variadic-float",
  summary: "a `float` is extended to `double` before it is passed to a variadic C function",
  level: "warn",
  call: when(isUnusualCall, (instruction, { module, report }) => {
    const { args, functionType } = instruction.call;
    const callee = knownCallee(module, instruction.call);
    // A function that is defined here can read whatever it is given.
    if (!callee?.valueType.variadic || callee.bodySpan || isIntrinsic(callee)) return;
    const fixed = (takesAnything(callee) ? functionType : callee.valueType).parameters.length;
    for (let index = fixed; index < args.length; index++) {
      const { type } = args[index]!;
      if (type.kind !== "float" || type.format !== "float") continue;
      if (!followsC(module, instruction) || narrowDouble.test(module.triple?.text ?? "")) return;
      if (!mayRun(module, instruction)) return;
      report({
        span: typedSpan(args[index]!),
        message: `${quoteGlobal(callee)} reads this variadic argument as a \`double\`, but it is a \`float\``,
        help: "extend it with `fpext` first, as a C compiler does",
      });
    }
  }),
});
