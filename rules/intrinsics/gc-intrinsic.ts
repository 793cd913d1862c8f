import { isNull } from "../../src/analysis/values/constant-shapes.js";
import { defineRule } from "../../src/engine/rule.js";
import { definingInstruction, isConstant } from "../../src/ir/values.js";
import { quoteGlobal } from "../../src/ir/wording.js";
import { argumentFault, callFault, checksByIntrinsic, type Check } from "./helpers/checks.js";
import { stripPointerCasts } from "./helpers/tracing.js";

const needsCollector: Check = (call, { body }) => {
  if (body!.function.gc) return undefined;
  return {
    ...callFault(call, `needs a garbage collector, and ${quoteGlobal(body!.function)} names none`),
    related: [{ span: body!.function.nameSpan, message: "defined here" }],
    help: 'add `gc "..."` to the definition',
    cause: `${body!.start}`,
  };
};

const root: Check = (call) => {
  const [slot, description] = [stripPointerCasts(call.args[0]!), call.args[1]!];
  if (!slot) return undefined;
  const alloca = definingInstruction(slot);
  if (alloca?.opcode !== "alloca") return argumentFault(call, 0, "root", "must be an `alloca`");
  if (!isConstant(description)) return argumentFault(call, 1, "description", "must be a constant");
  if (alloca.statedType!.type.kind === "pointer" || !isNull(description)) return undefined;
  return argumentFault(call, 1, "description", "cannot be `null` when the root does not hold a pointer");
};

export const gcIntrinsic = defineRule({
  id: "gc-intrinsic",
  summary: "garbage collection intrinsics are called in functions with a collector, and roots are stack slots",
  intrinsic: checksByIntrinsic({
    gcroot: (call, context) => root(call, context) ?? needsCollector(call, context),
    "gcread gcwrite experimental.gc.statepoint experimental.gc.result": needsCollector,
  }),
});
