import { isNull, isZeroConstant } from "../../../src/analysis/values/constant-shapes.js";
import { foldedInteger, isSymbolic } from "../../../src/analysis/values/folding.js";
import { hasReplaceableLinkage } from "../../../src/analysis/values/linkage.js";
import type { GlobalValue } from "../../../src/ir/globals.js";
import { definingInstruction, innerValues, type Value } from "../../../src/ir/values.js";
import { intrinsicFeatures } from "../../../src/llvm/versions/intrinsics.js";
import { argumentFault, type Check } from "./checks.js";
import { expect, isAlloca } from "./argument-kinds.js";
import { calledIntrinsicId, globalOf, stripPointerCasts } from "./tracing.js";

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

const versions = intrinsicFeatures.coroutineOperands;

/** Splitting a coroutine fills in the last argument, and comes after the pass that fills in the function. */
const splitAfterNaming: Check = (call, { has }) => {
  const [coroutine, info] = call.args.slice(2).map(stripPointerCasts);
  if (!has(versions) || !coroutine || !info || !isNull(coroutine) || isNull(info)) return undefined;
  return argumentFault(call, 2, "coroutine", "cannot be `null` when the last argument lists its parts");
};

const idChecks: readonly Check[] = [
  expect({
    index: 0,
    role: "alignment",
    what: "a literal number",
    is: (value) => foldedInteger(value) !== undefined,
    versions,
  }),
  expect({
    index: 1,
    role: "promise",
    what: "an `alloca` itself, or `null`",
    is: (value) => isNull(value) || isAlloca(value),
    versions,
  }),
  expect({
    index: 2,
    role: "coroutine",
    what: "a function, or `null`",
    is: (value) => isNull(value) || ["function", "alias"].includes(globalOf(value)?.kind ?? ""),
    throughCasts: true,
    versions,
  }),
  expect({
    index: 3,
    role: "last argument",
    what: "`null`, or a `constant` that lists functions in a struct or an array",
    is: (value) => isNull(value) || isCoroutineInfo(globalOf(value)),
    throughCasts: true,
  }),
  splitAfterNaming,
];

export const coroutineChecks: Readonly<Record<string, Check>> = {
  "coro.id": (call, context) => idChecks.map((check) => check(call, context)).find(Boolean),
  "coro.begin coro.begin.custom.abi": expect({
    index: 0,
    role: "token",
    what: "the result of `llvm.coro.id` or one of its variants",
    is: (value, module) => /^coro\.id(\.|$)/.test(calledIntrinsicId(module, definingInstruction(value)) ?? ""),
    versions,
  }),
};
