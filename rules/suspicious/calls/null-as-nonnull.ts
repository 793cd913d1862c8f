import { isMeantToRun, mayRun } from "../../../src/analysis/flow/execution.js";
import { returnedValues } from "../../../src/analysis/flow/returned-values.js";
import { tracerOf } from "../../../src/analysis/memory/stack-slots.js";
import { isNull } from "../../../src/analysis/values/constant-shapes.js";
import { defineRule, type Context } from "../../../src/engine/rule.js";
import { findAttribute, type Attribute, type AttributeList } from "../../../src/ir/attributes.js";
import type { Instruction } from "../../../src/ir/instructions.js";
import type { Value } from "../../../src/ir/values.js";
import { knownCallee } from "../helpers/callees.js";
import { nullIsInvalid } from "../helpers/null-validity.js";
import { comesFrom } from "../helpers/places.js";

function promiseIn(attributes: AttributeList, user: Instruction, { type }: Value): Attribute | undefined {
  const promise = findAttribute(attributes, "nonnull");
  if (promise) return promise;
  const implied = findAttribute(attributes, "dereferenceable");
  return implied && nullIsInvalid(user.block.body.function, type) ? implied : undefined;
}

function complain(use: Value, origin: Value, verb: string, promise: Attribute, { report }: Context): void {
  report({
    span: use,
    message: `null is ${verb} as \`${promise.name}\``,
    related: [{ span: promise, message: "this promises a pointer that is not null" }, ...comesFrom(origin, use)],
    notes: ["the optimizer trusts the attribute, and removes checks for null"],
    help: `remove \`${promise.name}\`, or give a pointer to an object`,
  });
}

export const nullAsNonnull = defineRule({
  id: "null-as-nonnull",
  summary: "null is not passed or returned as `nonnull` or `dereferenceable`",
  level: "warn",
  call(instruction, context) {
    const { module } = context;
    const { call } = instruction;
    const tracer = tracerOf(module);
    for (let index = 0; index < call.args.length; index++) {
      const argument = call.args[index]!;
      if (argument.type.kind !== "pointer") continue;
      const origin = tracer.value(argument);
      if (!isNull(origin)) continue;
      const declared = knownCallee(module, call)?.parameters[index]?.attributes ?? [];
      const promise = promiseIn([...call.argumentAttributes[index]!, ...declared], instruction, argument);
      if (promise && isMeantToRun(module, instruction)) complain(argument, origin, "passed", promise, context);
    }
  },
  instruction: {
    ret(ret, context) {
      const { module } = context;
      const operand = ret.operands[0];
      if (operand?.type.kind !== "pointer") return;
      const promise = promiseIn(ret.block.body.function.returnAttributes, ret, operand);
      if (!promise) return;
      for (const { value, when } of returnedValues(module, ret)) {
        const origin = tracerOf(module).value(value);
        if (!isNull(origin) || !(when === ret ? mayRun : isMeantToRun)(module, when) || !mayRun(module, ret)) continue;
        return complain(operand, origin, "returned", promise, context);
      }
    },
  },
});
