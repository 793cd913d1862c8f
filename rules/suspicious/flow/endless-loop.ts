import { isFromMatureCompiler, isOptimized } from "../../../src/analysis/producer.js";
import { defineRule } from "../../../src/engine/rule.js";
import { definingInstruction } from "../../../src/ir/values.js";
import { onEvents } from "../helpers/evidence.js";
import { definedHere } from "../helpers/places.js";

export const endlessLoop = defineRule({
  id: "endless-loop",
  summary: "a loop changes something that its condition depends on",
  level: "warn",
  body: onEvents("fixed-exit", ({ instruction, activation }, { module, report }) => {
    // There the loop is as its source has it, perhaps behind a test that keeps it from starting.
    if (isOptimized(module, activation.body) || isFromMatureCompiler(module)) return;
    const condition = instruction.operands[0]!;
    // Code that is written to test a tool branches on a parameter where it means any way at all.
    if (!definingInstruction(condition)) return;
    report({
      span: condition,
      message: "nothing in this loop changes its condition, so it never ends once it has started",
      related: definedHere(condition, "the condition is worked out here"),
      help: "store the new value of the counter, and load and compare it again on every turn",
      cause: `${condition.start}`,
    });
  }),
});
