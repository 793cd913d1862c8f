import { isNull, foldedPointer, isZeroConstant } from "../../src/analysis/values/constant-shapes.js";
import { isSymbolic } from "../../src/analysis/values/folding.js";
import { hasReplaceableLinkage } from "../../src/analysis/values/linkage.js";
import { defineRule } from "../../src/engine/rule.js";
import { hasAttribute } from "../../src/ir/attributes.js";
import { type GlobalValue } from "../../src/ir/globals.js";
import { definingInstruction, innerValues, isConstant, type Value } from "../../src/ir/values.js";
import type { VersionRange } from "../../src/llvm/version.js";
import { intrinsicFeatures as features } from "../../src/llvm/versions/intrinsics.js";
import { argumentFault, checksByIntrinsic, hookOf, type Check } from "./helpers/checks.js";
import { globalOf, isUnreadable, stripPointerCasts } from "./helpers/origins.js";

interface Expectation {
  readonly index: number;
  readonly role: string;
  readonly what: string;
  readonly is: (value: Value) => boolean;
  /** Whether casts and zero offsets may stand between. */
  readonly throughCasts?: boolean;
  readonly versions?: VersionRange;
}

function expect({ index, role, what, is, throughCasts, versions }: Expectation): Check {
  return (call, { has }) => {
    const written = call.args[index];
    if (written === undefined || (versions && !has(versions))) return undefined;
    const value = throughCasts ? stripPointerCasts(written) : foldedPointer(written, true);
    return !value || isUnreadable(value) || is(value) ? undefined : argumentFault(call, index, role, `must be ${what}`);
  };
}

function isAlloca(value: Value): boolean {
  return definingInstruction(value)?.opcode === "alloca";
}

const lifetimeObject = expect({
  index: 0,
  role: "object",
  what: "an `alloca` itself, or `poison`",
  is: (value) => isAlloca(value) || value.kind === "poison",
  versions: features.lifetimeOfAllocaOnly,
});

/** LLVM holds an aggregate of plain numbers, or of nothing but zeros or undefined values, in another form. */
function isSpeltOut(initializer: Value): boolean {
  if (initializer.kind === "array")
    return isSymbolic(initializer) || initializer.elements.some((it) => innerValues(it).length > 0);
  return (initializer.kind === "struct" || initializer.kind === "packed-struct") && !isZeroConstant(initializer);
}

function isCoroutineInfo(global: GlobalValue | undefined): boolean {
  if (global?.kind !== "variable" || !global.isConstant || global.externallyInitialized) return false;
  return !hasReplaceableLinkage(global) && global.initializer !== undefined && isSpeltOut(global.initializer);
}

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
      "coro.id": expect({
        index: 3,
        role: "last argument",
        what: "`null`, or a `constant` that lists functions in a struct or an array",
        is: (value) => isNull(value) || isCoroutineInfo(globalOf(value)),
        throughCasts: true,
      }),
      "preserve.array.access.index preserve.struct.access.index": elementType(0),
      "aarch64.ldxr aarch64.ldaxr arm.ldrex arm.ldaex": elementType(0, features.exclusiveElementType),
      "aarch64.stxr aarch64.stlxr arm.strex arm.stlex": elementType(1, features.exclusiveElementType),
    }),
  },
});
