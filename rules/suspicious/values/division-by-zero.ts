import { defineRule, forEachKey } from "../../../src/engine/rule.js";
import { scalarOf } from "../../../src/ir/types.js";
import { mayRunUntested } from "../helpers/evidence.js";
import { comesFrom } from "../helpers/places.js";
import { findLane } from "./helpers/lanes.js";

const mayBeZero = (bits: bigint | undefined): boolean => !bits;

export const divisionByZero = defineRule({
  id: "division-by-zero",
  summary: "no integer is divided by zero",
  level: "warn",
  instruction: forEachKey(["udiv", "sdiv", "urem", "srem"], (instruction, { module, report }) => {
    const divisor = instruction.operands[1]!;
    const lane = scalarOf(divisor.type).kind === "integer" && findLane(module, instruction, divisor, mayBeZero);
    if (!lane || !mayRunUntested(module, instruction)) return;
    const what = lane.bits === undefined ? `\`${lane.source!.kind}\`, which may be zero` : "zero";
    report({
      span: divisor,
      message: `this \`${instruction.opcode}\` divides ${divisor.type.kind === "vector" ? "a lane " : ""}by ${what}`,
      related: comesFrom(lane.source, divisor),
      notes: ["this is undefined behaviour: the program may crash, or go on with any result"],
    });
  }),
});
