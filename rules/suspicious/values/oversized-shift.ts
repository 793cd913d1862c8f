import { defineRule, forEachKey } from "../../../src/engine/rule.js";
import { scalarOf } from "../../../src/ir/types.js";
import { count, quoteType } from "../../../src/ir/wording.js";
import { mayRunUntested } from "../helpers/evidence.js";
import { comesFrom } from "../helpers/places.js";
import { findLane, isGuarded } from "./helpers/lanes.js";

export const oversizedShift = defineRule({
  id: "oversized-shift",
  summary: "an integer is shifted by less than its width",
  level: "warn",
  instruction: forEachKey(["shl", "lshr", "ashr"], (instruction, { module, report }) => {
    const amount = instruction.operands[1]!;
    const type = scalarOf(amount.type);
    if (type.kind !== "integer" || (amount.kind === "integer" && amount.number >= 0 && amount.number < type.bits))
      return;
    const lane = findLane(module, instruction, amount, (bits) => bits !== undefined && bits >= type.bits);
    if (!lane || !mayRunUntested(module, instruction) || isGuarded(module, instruction)) return;
    const written =
      lane.source?.kind === "integer" && lane.source.number < 0 ? BigInt.asIntN(type.bits, lane.bits!) : lane.bits;
    report({
      span: amount,
      message: `this shifts by ${written}, but ${quoteType(type)} has only ${count(type.bits, "bit")}`,
      related: comesFrom(lane.source, amount),
      notes: ["the result is `poison`, not zero"],
      help: `shift by 0 to ${type.bits - 1}, or extend the value first`,
    });
  }),
});
