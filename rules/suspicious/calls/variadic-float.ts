import { followsC } from "../../../src/analysis/calls/formats.js";
import { knownCallee } from "../../../src/analysis/calls/known-callee.js";
import { mayRun } from "../../../src/analysis/flow/execution.js";
import { isUnusualCall } from "../../../src/analysis/screens.js";
import type { Fix } from "../../../src/engine/finding.js";
import { defineRule, when, type Context } from "../../../src/engine/rule.js";
import type { Instruction } from "../../../src/ir/instructions.js";
import { formatName } from "../../../src/ir/names.js";
import { typedSpan, type Value } from "../../../src/ir/values.js";
import { quoteGlobal } from "../../../src/ir/wording.js";
import { computedFirst } from "../../shared/computed-first.js";
import { isIntrinsic } from "../helpers/callees.js";
import { takesAnything } from "./helpers/signatures.js";

/** Targets whose `double` has 32 bits. */
const narrowDouble = /^avr/;

function extending(context: Context, call: Instruction, argument: Value): Fix | undefined {
  if (argument.kind !== "local") return undefined;
  return computedFirst(context, call, argument, "double", `fpext float ${formatName("%", argument.name)} to double`);
}

export const variadicFloat = defineRule({
  id: "variadic-float",
  summary: "a `float` is extended to `double` before it is passed to a variadic C function",
  level: "warn",
  call: when(isUnusualCall, (instruction, context) => {
    const { module, report } = context;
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
        fix: extending(context, instruction, args[index]!),
      });
    }
  }),
});
