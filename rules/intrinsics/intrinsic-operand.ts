import { defineRule } from "../../src/engine/rule.js";
import { hasAttribute } from "../../src/ir/attributes.js";
import { definingInstruction, isConstant } from "../../src/ir/values.js";
import type { VersionRange } from "../../src/llvm/version.js";
import { intrinsicFeatures as features } from "../../src/llvm/versions/intrinsics.js";
import { argumentFault, checksByIntrinsic, hookOf, type Check } from "./helpers/checks.js";
import { coroutineChecks } from "./helpers/coroutines.js";
import { expect, isAlloca, isNamingNode } from "./helpers/argument-kinds.js";
import { calledIntrinsicId, globalOf } from "./helpers/tracing.js";

const lifetimeObject = expect({
  index: 0,
  role: "object",
  what: "an `alloca` itself, or `poison`",
  is: (value, module) =>
    isAlloca(value) ||
    value.kind === "poison" ||
    calledIntrinsicId(module, definingInstruction(value)) === "structured.alloca",
  versions: features.lifetimeOfAllocaOnly,
});

function elementType(index: number, versions: VersionRange = {}): Check {
  return (call, { has }) => {
    if (!has(versions) || hasAttribute(call.instruction.call.argumentAttributes[index]!, "elementtype"))
      return undefined;
    return argumentFault(call, index, "pointer", "needs an `elementtype(...)` attribute");
  };
}

const noConstantTiles: Check = (call) => {
  const index = call.args.findIndex((value) => value.type.kind === "x86_amx" && isConstant(value));
  return index < 0 ? undefined : argumentFault(call, index, "`x86_amx` argument", "cannot be a constant");
};

export const intrinsicOperand = defineRule({
  id: "intrinsic-operand",
  summary: "an intrinsic that needs a certain kind of argument, such as an `alloca` or a function, gets one",
  intrinsic: {
    "llvm.x86": hookOf(noConstantTiles),
    ...checksByIntrinsic({
      // The old form with a size is dropped when its object is anything else.
      "lifetime.start lifetime.end": (call, context) =>
        call.resolution.upgrade ? undefined : lifetimeObject(call, context),
      stackprotector: expect({ index: 1, role: "slot", what: "an `alloca`", is: isAlloca, throughCasts: true }),
      "init.trampoline": expect({
        index: 1,
        role: "target",
        what: "a function",
        is: (value) => globalOf(value)?.kind === "function",
        throughCasts: true,
      }),
      "threadlocal.address": expect({
        index: 0,
        role: "argument",
        what: "a `thread_local` global",
        is: (value) => globalOf(value)?.threadLocal !== undefined,
        versions: features.threadLocalOperand,
      }),
      "eh.exceptioncode eh.exceptionpointer": expect({
        index: 0,
        role: "token",
        what: "a `catchpad`",
        is: (value) => definingInstruction(value)?.opcode === "catchpad",
      }),
      ...coroutineChecks,
      write_volatile_register: expect({ index: 0, role: "register", what: "a node with one string", is: isNamingNode }),
      "preserve.array.access.index preserve.struct.access.index": elementType(0),
      "aarch64.ldxr aarch64.ldaxr arm.ldrex arm.ldaex": elementType(0, features.exclusiveElementType),
      "aarch64.stxr aarch64.stlxr arm.strex arm.stlex": elementType(1, features.exclusiveElementType),
    }),
  },
});
