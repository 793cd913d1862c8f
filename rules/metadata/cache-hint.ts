import { defineRule, type Context, type Report } from "../../src/engine/rule.js";
import { intrinsicName, type Instruction } from "../../src/ir/instructions.js";
import type { Metadata, MetadataNode } from "../../src/ir/metadata.js";
import { scalarOf } from "../../src/ir/types.js";
import { callOpcodes } from "../../src/llvm/opcodes.js";
import { metadataChecks } from "../../src/llvm/versions/metadata.js";
import { onInstructions } from "./helpers/attachments.js";
import { touchesNoMemory } from "./helpers/call-memory.js";
import { integerOf, integerWidthOf, isString, quoteString, stringOf } from "./helpers/operands.js";
import {
  anything,
  formHelp,
  integerSlot,
  nested,
  shapeFault,
  slotFault,
  string,
  type NodeUse,
  type Shape,
  type Slot,
} from "./helpers/shapes.js";

/** A tuple of pairs. `keyFault` compares their first halves. */
function pairs(
  wording: Pick<Shape, "name" | "form">,
  slots: readonly [key: Slot, value: Slot],
  keyFault: (keys: readonly Metadata[]) => Report | undefined,
): Shape {
  const check = (operands: readonly Metadata[], tuple: MetadataNode, context: Context): Report | undefined => {
    if (operands.length % 2 === 1) {
      return {
        span: operands.at(-1)!,
        message: `the last pair of ${wording.name} lacks its second half`,
        help: formHelp(wording),
      };
    }
    for (const [index, operand] of operands.entries()) {
      const fault = slotFault(operand, slots[index % 2]!, wording, tuple, context);
      if (fault) return fault;
    }
    return keyFault(operands.filter((_, index) => index % 2 === 0));
  };
  return { ...wording, rest: anything, finally: check };
}

const hints = pairs(
  { name: "a list of cache hints", form: '!{!"KEY", VALUE, ...}' },
  [
    string,
    { expected: "a string or an integer", accepts: (value) => isString(value) || integerOf(value) !== undefined },
  ],
  (keys) => {
    const seen = new Set<string | undefined>();
    const span = keys.find((key) => seen.has(stringOf(key)) || !seen.add(stringOf(key)));
    return span && { span, message: `the cache hint ${quoteString(stringOf(span)!)} is given twice` };
  },
);

const hintsByOperand = pairs(
  { name: "`!mem.cache_hint`", form: "!{i32 OPERAND, !HINTS, ...}" },
  [integerSlot("the number of an operand", (number, bits) => BigInt.asIntN(bits, number) >= 0n), nested(hints)],
  (keys) => {
    const span = keys.find((key, index) => index > 0 && integerOf(key)! <= integerOf(keys[index - 1])!);
    return span && { span, message: "the operand numbers of `!mem.cache_hint` must rise" };
  },
);

function check(use: NodeUse, { call, operands, opcode }: Instruction, context: Context): Report | undefined {
  if (call && (opcode !== "call" || intrinsicName(call) === undefined || touchesNoMemory(call, context.module))) {
    return { span: use, message: "a call with `!mem.cache_hint` must be of an intrinsic that touches memory" };
  }
  const fault = shapeFault(use, hintsByOperand, context);
  if (fault) return fault;
  const hinted = call?.args ?? operands;
  const wrong = use.node.operands.find((key, index) => {
    if (index % 2 === 1 || integerWidthOf(key) === 0 || integerOf(key) === undefined) return false;
    const type = hinted[Number(integerOf(key))]?.type;
    return !type || (type.kind !== "unknown" && scalarOf(type).kind !== "pointer");
  });
  const message = `this \`${opcode}\` has no pointer as its operand ${integerOf(wrong)}`;
  return wrong && { span: use, message, related: [{ span: wrong, message: "operands count from 0" }] };
}

export const cacheHint = defineRule({
  id: "cache-hint",
  summary: "`!mem.cache_hint` gives pairs of keys and values for the pointer operands of a memory access",
  attachment: {
    "mem.cache_hint": onInstructions({
      checkedBy: metadataChecks.cacheHints,
      opcodes: ["load", "store", "atomicrmw", "cmpxchg", "fence", "va_arg", "catchpad", "catchret", ...callOpcodes],
      check,
    }),
  },
});
