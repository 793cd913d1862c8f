import { isUnusualCall } from "../../src/analysis/screens.js";
import { defineRule, when } from "../../src/engine/rule.js";
import { typedSpan } from "../../src/ir/values.js";
import { count, quoteType } from "../../src/ir/wording.js";
import { reportMismatch } from "./helpers/reporting.js";

export const callArguments = defineRule({
  id: "call-arguments",
  summary: "a call's arguments match the function type that it states",
  call: when(isUnusualCall, ({ call: { functionType, args, callee }, statedType, end }, context) => {
    // A call that states only its return type takes its parameters from its arguments.
    if (statedType?.type !== functionType) return;
    const { parameters, variadic } = functionType;
    if (args.length < parameters.length || (args.length > parameters.length && !variadic)) {
      const extra = args[parameters.length];
      return context.report({
        span: extra ? typedSpan(extra) : { start: callee.start, end },
        message: `this call passes ${count(args.length, "argument")}, but its type takes ${variadic ? "at least " : ""}${parameters.length}`,
        related: [{ span: statedType, message: "the type of the call" }],
        help: extra && "the type of a variadic function ends in `...`",
      });
    }
    for (let index = 0; index < parameters.length; index++) {
      const parameter = parameters[index]!;
      if (args[index]!.type === parameter) continue;
      const origin = { span: statedType, message: `this type takes ${quoteType(parameter)} there` };
      return reportMismatch(args[index]!, `argument ${index + 1}`, parameter, origin, context);
    }
  }),
});
