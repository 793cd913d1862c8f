import { dataLayout, isLayoutUnknown } from "../../src/analysis/types/data-layout.js";
import { isUnsized } from "../../src/analysis/types/sizedness.js";
import { defineRule, type Context } from "../../src/engine/rule.js";
import { haveSameShape, isAggregate, isInteger, scalarOf, type Type, type VectorType } from "../../src/ir/types.js";
import { quoteGlobal, quoteType } from "../../src/ir/wording.js";
import { resolveFunction } from "../../src/analysis/intrinsics/resolve.js";
import { conventionNumber, conventionNumbers } from "../../src/llvm/calling-conventions.js";
import type { VersionRange } from "../../src/llvm/version.js";
import { intrinsicFeatures as features } from "../../src/llvm/versions/intrinsics.js";
import { callFault, checksByIntrinsic, declaredTypeFault, type Check } from "./helpers/checks.js";

/** Says what is wrong with the types of a call, to follow the intrinsic's name. */
type Demand = (result: Type, parameters: readonly Type[], context: Context) => string | false | undefined;

function types(demand: Demand, versions: VersionRange = {}): Check {
  return (call, context) => {
    const fault = context.has(versions) && demand(call.result, call.resolution.type.parameters, context);
    return fault ? declaredTypeFault(call, fault) : undefined;
  };
}

const plurals = { integer: "integers", float: "floating-point values", pointer: "pointers" };
type Element = keyof typeof plurals;

function bitsOf(type: Type): number {
  const scalar = scalarOf(type);
  return scalar.kind === "integer" || scalar.kind === "float" ? scalar.bits : 0;
}

function sameShape(result: Type, source: Type): string | false {
  return (
    !haveSameShape(result, source) &&
    `must give as many elements as it takes, not ${quoteType(result)} for ${quoteType(source)}`
  );
}

function conversion(from: Element, to: Element, width?: "wider" | "narrower"): Demand {
  return (result, [source]) => {
    const both = (): string => `${quoteType(source!)} to ${quoteType(result)}`;
    if (scalarOf(source!).kind !== from || scalarOf(result).kind !== to) {
      return `converts ${plurals[from]} to ${plurals[to]}, not ${both()}`;
    }
    const growth = Math.sign(bitsOf(result) - bitsOf(source!));
    if (width && growth !== (width === "wider" ? 1 : -1)) return `must convert to a ${width} type, not ${both()}`;
    return sameShape(result, source!);
  };
}

function roundingToInteger(vectors: VersionRange | undefined): Check {
  return (call, { has }) => {
    const [result, source] = [call.result, call.args[0]!.type];
    if (result.kind !== "vector" && source.kind !== "vector") return undefined;
    const shape = sameShape(result, source);
    if (vectors && has(vectors)) return shape ? declaredTypeFault(call, shape) : undefined;
    return { ...declaredTypeFault(call, "does not work on vectors"), acceptedBy: shape ? undefined : vectors };
  };
}

function reduction(element: Element, index = 0): Check {
  return types((_, parameters) => {
    const vector = parameters[index]!;
    return scalarOf(vector).kind !== element && `reduces ${plurals[element]}, not ${quoteType(vector)}`;
  });
}

function pointeeIs(pointer: Type, data: Type): string | false {
  const pointee = pointer.kind === "pointer" ? pointer.pointee : undefined;
  return (
    pointee !== undefined && pointee !== data && `needs a pointer to ${quoteType(data)}, not ${quoteType(pointer)}`
  );
}

const pointerMask: Demand = (_, [pointer, mask], { module }) => {
  const scalar = scalarOf(pointer!);
  if (scalar.kind !== "pointer") return `masks pointers, not ${quoteType(pointer!)}`;
  if (!haveSameShape(pointer!, mask!))
    return `needs one mask for each pointer, not ${quoteType(mask!)} for ${quoteType(pointer!)}`;
  if (isLayoutUnknown(module)) return false;
  const bits = dataLayout(module).indexBits(scalar.addressSpace);
  return bitsOf(mask!) !== bits && `needs a mask of ${bits} bits, the pointer's index width, not ${quoteType(mask!)}`;
};

const vectorMatch: Demand = (result, parameters) => {
  const [haystack, needles, mask] = parameters as readonly [VectorType, VectorType, Type];
  if (haystack.element.kind !== "integer") return `searches integers, not ${quoteType(haystack)}`;
  if (needles.scalable || needles.element !== haystack.element) {
    return `looks for a fixed vector of ${quoteType(haystack.element)}, not ${quoteType(needles)}`;
  }
  return result !== mask && `returns the type of its mask, not ${quoteType(result)}`;
};

const constrained = (names: string): string => names.replace(/\w+/g, "experimental.constrained.$&");
const reductions = (names: string): string => names.replace(/\w+/g, "vector.reduce.$&");

const checks: Readonly<Record<string, Check>> = {
  bswap: types(
    (result) => bitsOf(result) % 16 !== 0 && `swaps an even number of bytes, which ${quoteType(result)} does not have`,
  ),
  "scmp ucmp": types((result, [source]) =>
    bitsOf(result) < 2 ? `needs at least 2 bits for its result, not ${quoteType(result)}` : sameShape(result, source!),
  ),
  "lrint llrint": roundingToInteger(features.vectorLrint),
  "lround llround": roundingToInteger(features.vectorLround),
  [constrained("lrint llrint lround llround")]: roundingToInteger(undefined),
  [`vp.fptosi vp.fptoui ${constrained("fptosi fptoui")}`]: types(conversion("float", "integer")),
  [`vp.sitofp vp.uitofp ${constrained("sitofp uitofp")}`]: types(conversion("integer", "float")),
  [`vp.fptrunc ${constrained("fptrunc")}`]: types(conversion("float", "float", "narrower")),
  [`vp.fpext ${constrained("fpext")}`]: types(conversion("float", "float", "wider")),
  "vp.trunc": types(conversion("integer", "integer", "narrower")),
  "vp.zext vp.sext": types(conversion("integer", "integer", "wider")),
  "vp.ptrtoint": types(conversion("pointer", "integer")),
  "vp.inttoptr": types(conversion("integer", "pointer")),
  [reductions("add mul and or xor smax smin umax umin")]: reduction("integer"),
  [reductions("fmax fmin")]: reduction("float"),
  [reductions("fadd fmul")]: reduction("float", 1),
  "vector.partial.reduce.add vector.partial.reduce.fadd": types((_, [sum, input]) => {
    if (sum?.kind !== "vector" || input?.kind !== "vector") return false;
    return (
      input.length % sum.length !== 0 && `needs a multiple of ${sum.length} elements to reduce, not ${input.length}`
    );
  }),
  "experimental.vector.match": types(vectorMatch),
  stepvector: types(
    (result) =>
      (scalarOf(result).kind !== "integer" || bitsOf(result) < 8) &&
      `returns integers of at least 8 bits, not ${quoteType(result)}`,
  ),
  "get.active.lane.mask": types(
    (result) => !isInteger(scalarOf(result), 1) && `returns a vector of \`i1\`, not ${quoteType(result)}`,
  ),
  "masked.load": types((result, [pointer]) => pointeeIs(pointer!, result)),
  "masked.store": types((_, [value, pointer]) => pointeeIs(pointer!, value!)),
  ptrmask: types(pointerMask, features.pointerMaskTypes),
  "get.dynamic.area.offset": types((result, _, { module }) => {
    if (isLayoutUnknown(module)) return false;
    const layout = dataLayout(module);
    const bits = layout.pointerBits(layout.allocaSpace);
    return !isInteger(result, bits) && `returns \`i${bits}\`, as wide as a stack pointer, not ${quoteType(result)}`;
  }, features.layoutDependentResults),
  sponentry: types((result, _, { module, types: table }) => {
    const expected = table.opaquePointer(dataLayout(module).allocaSpace);
    return (
      result !== expected &&
      !isLayoutUnknown(module) &&
      `returns ${quoteType(expected)}, in the address space of the stack, not ${quoteType(result)}`
    );
  }, features.entryStackPointer),
  "thread.pointer": types((result, _, { module, types: table }) => {
    const expected = table.opaquePointer(Number(/.*(?:^|-)G(\d+)/.exec(module.dataLayout?.text ?? "")?.[1] ?? 0));
    return (
      result !== expected && `returns ${quoteType(expected)}, in the address space of globals, not ${quoteType(result)}`
    );
  }, features.layoutDependentResults),
  "experimental.memset.pattern": types(
    (_, [, pattern], { module }) =>
      isUnsized(module, pattern!) && `needs a pattern with a size, not ${quoteType(pattern!)}`,
    features.sizedPatterns,
  ),
  "experimental.patchpoint"(call, { has }) {
    const { result, instruction } = call;
    const anyRegister = conventionNumber(instruction.call.convention) === conventionNumbers.anyregcc;
    const fits = !isAggregate(result) && result.kind !== "void" && result.kind !== "token";
    if (!anyRegister || fits || !has(features.anyregPatchpointResult)) return undefined;
    return callFault(call, `with \`anyregcc\` returns what fits one register, not ${quoteType(result)}`);
  },
};

export const intrinsicOverload = defineRule({
  id: "intrinsic-overload",
  summary: "an overloaded intrinsic is used only with the types that it supports",
  intrinsic: checksByIntrinsic(checks),
  // LLVM checks this one even if nothing calls it.
  function(fn, { module, report }) {
    const resolution = resolveFunction(module, fn);
    if (resolution?.status !== "valid" || resolution.id !== "experimental.gc.get.pointer.base") return;
    const { returnType, parameters } = resolution.type;
    if (returnType === parameters[0]) return;
    report({
      span: fn.statedType,
      message: `${quoteGlobal(fn)} returns the type of its parameter, not ${quoteType(returnType)}`,
    });
  },
});
