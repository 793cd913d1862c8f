import { sourceOf, unknown } from "../../../src/analysis/memory/domain/facts.js";
import { factOf } from "../../../src/analysis/memory/memory.js";
import { defineRule, forEachKey } from "../../../src/engine/rule.js";
import { count, quoteType } from "../../../src/ir/wording.js";
import { mayRunUntested } from "../helpers/evidence.js";
import { comesFrom } from "../helpers/places.js";
import { isGuarded, laneBits, lanesOf } from "./helpers/lanes.js";

export const laneOutOfRange = defineRule({
  id: "lane-out-of-range",
  summary: "`extractelement` and `insertelement` name a lane that the vector has",
  level: "warn",
  instruction: forEachKey(["extractelement", "insertelement"], (instruction, { module, report }) => {
    const { type } = instruction.operands[0]!;
    const index = instruction.operands.at(-1)!;
    if (type.kind !== "vector" || type.scalable) return;
    const lane = laneBits(lanesOf(module, instruction, index)[0] ?? unknown, index);
    if (
      lane === undefined ||
      lane < type.length ||
      !mayRunUntested(module, instruction) ||
      isGuarded(module, instruction)
    )
      return;
    report({
      span: index,
      message: `there is no lane ${lane} in ${quoteType(type)}, which has ${count(type.length, "lane")}`,
      related: comesFrom(sourceOf(factOf(module, instruction, index)), index),
      notes: ["lanes count from 0, and the result is `poison`"],
    });
  }),
});
