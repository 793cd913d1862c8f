import { isMeantToRun } from "../../../src/analysis/flow/execution.js";
import { tracerOf } from "../../../src/analysis/memory/stack-slots.js";
import { isUndefined, operationOf } from "../../../src/analysis/memory/tracer.js";
import { defineRule, forEachKey } from "../../../src/engine/rule.js";
import type { Module } from "../../../src/ir/module.js";
import type { Value } from "../../../src/ir/values.js";
import { comesFrom } from "../helpers/places.js";

/** The `undef` or `poison` that a condition is, or that it compares. */
function undefinedSource(module: Module, condition: Value): Value | undefined {
  const tracer = tracerOf(module);
  const value = tracer.value(condition);
  const operation = operationOf(value);
  if (operation?.opcode !== "icmp") return isUndefined(value) ? value : undefined;
  // An ordering can hold for every value of an `undef`, as `icmp uge undef, 0` does.
  const isEquality = operation.predicate!.text === "eq" || operation.predicate!.text === "ne";
  for (const operand of operation.operands) {
    const compared = tracer.value(operand);
    if (compared.kind === "poison" || (compared.kind === "undef" && isEquality)) return compared;
  }
  return undefined;
}

export const undefinedBranch = defineRule({
  id: "undefined-branch",
  summary: "no branch depends on `undef` or `poison`",
  level: "warn",
  instruction: forEachKey(["br", "switch", "indirectbr"], (instruction, { module, report }) => {
    const condition = instruction.operands[0]!;
    const source = condition.type.kind !== "label" && undefinedSource(module, condition);
    if (!source || !isMeantToRun(module, instruction)) return;
    report({
      span: condition,
      message: `this \`${instruction.opcode}\` depends on \`${source.kind}\``,
      related: comesFrom(source, condition),
      notes: ["this is undefined behaviour: the program need not take any of the branches"],
      help: "give it a value, or `freeze` it if any branch will do",
    });
  }),
});
