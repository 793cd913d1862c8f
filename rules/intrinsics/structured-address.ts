import { foldedInteger } from "../../src/analysis/values/folding.js";
import { defineRule } from "../../src/engine/rule.js";
import { findAttribute, hasAttribute } from "../../src/ir/attributes.js";
import type { Type } from "../../src/ir/types.js";
import { count, quoteType } from "../../src/ir/wording.js";
import { argumentFault, callFault, checksByIntrinsic, type Check } from "./helpers/checks.js";

const indices: Check = (call) => {
  let type: Type | undefined = findAttribute(call.instruction.call.argumentAttributes[0]!, "elementtype")?.type;
  if (!type) return argumentFault(call, 0, "pointer", "needs an `elementtype(...)` attribute");
  for (let position = 1; position < call.args.length; position++) {
    const index = call.args[position]!;
    const fault = (demand: string): ReturnType<Check> => argumentFault(call, position, "index", demand);
    if (type.kind === "unknown" || index.type.kind === "unknown") return undefined;
    if (index.type.kind !== "integer") return fault(`must be an integer, not ${quoteType(index.type)}`);
    if (type.kind === "array" || type.kind === "vector") {
      type = type.element;
      continue;
    }
    if (type.kind !== "struct") return fault(`leads into ${quoteType(type)}, which has no parts`);
    if (type.state === "undefined" || type.state === "damaged") return undefined;
    const number = foldedInteger(index);
    if (number === undefined) return fault("must be a literal number where it chooses a member of a struct");
    if (number >= type.members.length)
      return fault(`is past the ${count(type.members.length, "member")} of ${quoteType(type)}`);
    type = type.members[Number(number)]!;
  }
  return undefined;
};

export const structuredAddress = defineRule({
  id: "structured-address",
  summary: "`llvm.structured.alloca` and `llvm.structured.gep` state a type, and the indices lead into it",
  intrinsic: checksByIntrinsic({
    "structured.gep": indices,
    "structured.alloca": (call) =>
      hasAttribute(call.instruction.call.returnAttributes, "elementtype")
        ? undefined
        : callFault(call, "needs `elementtype(...)` before its result type"),
  }),
});
