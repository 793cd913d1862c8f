import { mayRun } from "../../../src/analysis/flow/execution.js";
import { likelyLayout } from "../../../src/analysis/types/likely-layout.js";
import { defineRule, type Context } from "../../../src/engine/rule.js";
import { opcodeSpan, type Instruction } from "../../../src/ir/instructions.js";
import { definingInstruction, integerValue, type Value } from "../../../src/ir/values.js";
import { isEvidence, onEvents } from "../helpers/evidence.js";
import { storesToPlace } from "../helpers/stores-to-places.js";

function complain(cutBy: Instruction, rebuild: Instruction, { module, report }: Context): void {
  const { type } = rebuild;
  const bits = likelyLayout(module).pointerBits(type.kind === "pointer" ? type.addressSpace : 0);
  if (cutBy.type.kind !== "integer" || cutBy.type.bits >= bits) return;
  report({
    span: cutBy.statedType!,
    message: `this keeps only ${cutBy.type.bits} of the ${bits} bits of an address, which is later made a pointer again`,
    related: [{ span: opcodeSpan(rebuild), message: "it is made a pointer here" }],
    help: `keep the address as a pointer, or in an \`i${bits}\``,
    cause: `${cutBy.start}`,
  });
}

/** The instruction that makes a value from an address, also if it takes two steps. */
function cutOf(value: Value): Instruction | undefined {
  const last = definingInstruction(value);
  const first = last?.opcode === "trunc" ? definingInstruction(last.operands[0]!) : last;
  return first?.opcode === "ptrtoint" ? last : undefined;
}

/** A pointer is made from a narrow global or member, in which the module stores nothing but cut addresses. */
function checkPlace(rebuild: Instruction, context: Context): void {
  const { module } = context;
  const given = definingInstruction(rebuild.operands[0]!);
  const load = given?.opcode === "zext" || given?.opcode === "sext" ? definingInstruction(given.operands[0]!) : given;
  if (load?.opcode !== "load" || load.type.kind !== "integer" || load.type.bits >= likelyLayout(module).pointerBits(0))
    return;
  let first: Instruction | undefined;
  for (const { operands } of storesToPlace(module, load) ?? []) {
    if (integerValue(operands[0]!) === 0n) continue;
    const cut = cutOf(operands[0]!);
    if (!cut) return;
    first ??= cut;
  }
  if (first && mayRun(module, rebuild)) complain(first, rebuild, context);
}

export const truncatedPointer = defineRule({
  id: "truncated-pointer",
  summary: "an address that was cut to fewer bits is not used as a pointer again",
  level: "warn",
  instruction: { inttoptr: checkPlace },
  body: onEvents("rebuild", (event, context) => {
    if (isEvidence(context.module, event)) complain(event.cutBy, event.instruction, context);
  }),
});
