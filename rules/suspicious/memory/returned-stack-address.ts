import { defineRule } from "../../../src/engine/rule.js";
import { headSpan, opcodeSpan } from "../../../src/ir/instructions.js";
import { onEvents } from "../helpers/evidence.js";
import { outlivingSlots } from "../helpers/outliving-slots.js";
import { madeHere, quoteObject } from "../helpers/places.js";

export const returnedStackAddress = defineRule({
  id: "returned-stack-address",
  summary: "a function leaves no pointer into its own stack behind when it returns",
  level: "warn",
  body: onEvents("return", (event, { module, report }) => {
    const escape = outlivingSlots(module, event)[0];
    if (!escape) return;
    const { slot, keptIn, isInResult } = escape;
    const address = `the address of ${quoteObject(slot, "a slot")}, which is gone once the function returns`;
    const onStack = madeHere(slot, "it is on this function's stack");
    const help = "let the caller pass the memory in, or take it from the heap";
    const ret = event.instruction;
    if (!keptIn) {
      const span = ret.operands[0]!;
      return report({ span, message: `this returns ${address}`, related: onStack, help, cause: `${span.start}` });
    }
    const { holder, store } = keptIn;
    const place =
      holder.kind === "global" ? quoteObject(holder) : `the memory at ${quoteObject(holder, "its pointer")}`;
    report({
      span: headSpan(store),
      message: `this leaves ${place} with ${address}`,
      related: [
        ...onStack,
        { span: opcodeSpan(ret), message: isInResult ? "the result leads to it" : "it is still there on return" },
      ],
      help,
      cause: `${store.start} ${slot.definition!.start}`,
    });
  }),
});
