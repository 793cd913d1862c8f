import { outcomeOf } from "../../../src/analysis/calls/returning.js";
import { cycleForest } from "../../../src/analysis/flow/cycle-forest.js";
import { isFromMatureCompiler, isOptimized } from "../../../src/analysis/producer.js";
import { defineRule } from "../../../src/engine/rule.js";
import type { Block } from "../../../src/ir/functions.js";
import type { Instruction } from "../../../src/ir/instructions.js";
import type { Module } from "../../../src/ir/module.js";
import { definingInstruction } from "../../../src/ir/values.js";
import { onEvents } from "../helpers/evidence.js";
import { definedHere } from "../helpers/places.js";

/** A callee may be the real way out, on a path that the analysis leaves aside, such as that of a failed allocation. */
function mayStopInCall(module: Module, test: Block): boolean {
  const forest = cycleForest(test.body);
  const cycle = forest.cycleOf(test)!;
  const stops = ({ call }: Instruction): boolean => call !== undefined && outcomeOf(module, call) === "may-stop";
  return test.body.blocks.some((block) => forest.contains(cycle, block) && block.instructions.some(stops));
}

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
    if (mayStopInCall(module, instruction.block)) return;
    report({
      span: condition,
      message: "nothing in this loop changes its condition, so it never ends once it has started",
      related: definedHere(condition, "the condition is worked out here"),
      help: "store the new value of the counter, and load and compare it again on every turn",
      cause: `${condition.start}`,
    });
  }),
});
