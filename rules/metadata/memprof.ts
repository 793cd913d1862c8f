import { defineRule, type Context, type Report } from "../../src/engine/rule.js";
import { findAttachment, type Metadata, type MetadataNode } from "../../src/ir/metadata.js";
import { callOpcodes } from "../../src/llvm/opcodes.js";
import { metadataChecks, metadataFeatures } from "../../src/llvm/versions/metadata.js";
import { onInstructions } from "./helpers/attachments.js";
import { integerOf } from "./helpers/operands.js";
import {
  anything,
  before,
  integer,
  nested,
  oneOrMore,
  slotFault,
  string,
  type Shape,
  type Slot,
} from "./helpers/shapes.js";

const callStack: Shape = { name: "a call stack", form: "!{i64 FRAME, ...}", ...oneOrMore(integer) };

const sizes = nested({ name: "a pair of sizes", form: "!{i64 STACK, i64 BYTES}", required: [integer, integer] });

const wording = { name: "a `!memprof` context", form: '!{!STACK, !"cold"}' };

/** What follows the call stack has changed with nearly every version. */
function slotAt(index: number, operands: readonly Metadata[], { has }: Context): Slot {
  const operand = operands[index]!;
  if (has(metadataChecks.memprofLayout)) return index === 1 ? string : sizes;
  if (has(metadataFeatures.memprofSizePairs)) return index > 1 && operand.kind === "node" ? sizes : string;
  const isTotal = index === operands.length - 1 && integerOf(operand) !== undefined;
  return isTotal && has(metadataFeatures.memprofTotalSize) ? integer : string;
}

function detailFault(operands: readonly Metadata[], tuple: MetadataNode, context: Context): Report | undefined {
  for (let index = 1; index < operands.length; index++) {
    const fault = slotFault(operands[index]!, slotAt(index, operands, context), wording, tuple, context);
    const isSizePair = index > 1 && operands[index]!.kind === "node" && !context.has(metadataFeatures.memprofSizePairs);
    if (fault) return isSizePair ? { ...fault, acceptedBy: metadataFeatures.memprofSizePairs } : fault;
  }
  return undefined;
}

const allocationContext = nested({
  ...wording,
  required: [nested(callStack), anything],
  rest: anything,
  finally: detailFault,
});

export const memprof = defineRule({
  id: "memprof",
  summary: "`!memprof` and `!callsite` stand on calls and hold call stacks",
  attachment: {
    memprof: onInstructions({
      checkedBy: metadataChecks.memprof,
      opcodes: callOpcodes,
      shape: { name: "`!memprof`", form: "!{!CONTEXT, ...}", ...oneOrMore(allocationContext) },
      check(span, { attachments }, { has }) {
        if (!has(metadataChecks.memprofNeedsCallsite) || findAttachment(attachments, "callsite")) return undefined;
        const acceptedBy = before(metadataChecks.memprofNeedsCallsite);
        return { span, message: "a call with `!memprof` needs a `!callsite` too", acceptedBy };
      },
    }),
    callsite: onInstructions({ checkedBy: metadataChecks.memprof, opcodes: callOpcodes, shape: callStack }),
  },
});
