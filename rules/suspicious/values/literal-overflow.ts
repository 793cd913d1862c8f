import { isUnusualInteger } from "../../../src/analysis/screens.js";
import { defineRule, when } from "../../../src/engine/rule.js";
import { maxIntegerBits } from "../../../src/ir/type-faults.js";
import { quoteType } from "../../../src/ir/wording.js";

/** Numbers of more bits than this would fill the screen. */
const longestShown = 128;

export const literalOverflow = defineRule({
  id: "literal-overflow",
  summary: "an integer literal fits its type, as a signed or an unsigned number",
  level: "warn",
  value: {
    integer: when(isUnusualInteger, (literal, { report }) => {
      const { type } = literal;
      if (type.kind !== "integer") return;
      const { bits } = type;
      if (bits < 1 || bits > maxIntegerBits) return;
      const { integer } = literal;
      const kept = integer < 0n ? BigInt.asIntN(bits, integer) : BigInt.asUintN(bits, integer);
      if (kept === integer) return;
      report({
        span: literal,
        message: `this number does not fit in ${quoteType(type)}`,
        label: bits <= longestShown ? `LLVM reads it as ${BigInt.asIntN(bits, integer)}` : undefined,
        help: "use a wider type, or write the value that is meant",
      });
    }),
  },
});
