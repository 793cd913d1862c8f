import type { MemoryObject } from "../../../src/analysis/memory/domain/objects.js";
import type { Ending } from "../../../src/analysis/memory/domain/state.js";
import { memoryOf } from "../../../src/analysis/memory/memory.js";
import { defineRule } from "../../../src/engine/rule.js";
import { headSpan, opcodeSpan } from "../../../src/ir/instructions.js";
import type { Module } from "../../../src/ir/module.js";
import { quoteGlobal } from "../../../src/ir/wording.js";
import { outlivingSlots } from "../helpers/outliving-slots.js";
import { quoteObject } from "../helpers/places.js";
import { onDeadUses } from "./helpers/dead-uses.js";

/** Whether `returned-stack-address` tells of the slot in its own function. */
function isToldOnReturn(module: Module, { definition }: MemoryObject, { moment }: Ending): boolean {
  const returns = memoryOf(module, moment.activation.body).eventsOf("return");
  return returns.some((event) => outlivingSlots(module, event).some(({ slot }) => slot.definition === definition));
}

export const useAfterScope = defineRule({
  id: "use-after-scope",
  summary: "a stack slot is not used after its function has returned, or after an intrinsic has ended its life",
  level: "warn",
  revisits: true,
  body: onDeadUses(({ span, subject, related }, object, ending, { module, report }) => {
    const { kind, moment } = ending;
    if (kind === "free" || kind === "resize" || (kind === "return" && isToldOnReturn(module, object, ending))) return;
    const slot = quoteObject(object, "a slot");
    const end = moment.instruction;
    const when =
      kind === "return" ? `${quoteGlobal(end.block.body.function)} has returned` : `\`${kind}\` has ended its life`;
    const kept =
      kind === "return" && object.keptIn
        ? [{ span: headSpan(object.keptIn.store), message: "its address is kept here" }]
        : [];
    report({
      span,
      message: `${subject} ${slot} after ${when}`,
      related: [{ span: end.call?.callee ?? opcodeSpan(end), message: "its life ends here" }, ...kept, ...related],
      notes: ["other data may be in its place on the stack by now"],
      help: kind === "return" ? "take the memory from the heap" : `call \`${kind}\` after the last use of ${slot}`,
      cause: `${end.start} ${object.definition!.start}`,
    });
  }),
});
