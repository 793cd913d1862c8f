import type { Module } from "../../ir/module.js";
import type { TypeTable } from "../../ir/type-table.js";
import { haveSameShape, scalarOf, type FunctionType, type Type } from "../../ir/types.js";
import { isMangled, isOverload, type Signature, type Slot, type TypePattern } from "../../llvm/intrinsics/signature.js";
import { inRange } from "../../llvm/version.js";
import { intrinsicFeatures } from "../../llvm/versions/intrinsics.js";

/** The first way in which a function type departs from a signature. */
export type Mismatch =
  | { readonly fault: "arity" | "variadic" | "results" }
  | {
      readonly fault: "type";
      /** -1 for the result. */
      readonly parameter: number;
      readonly pattern: TypePattern;
      readonly found: Type;
      /** If only one type fits. */
      readonly expected: Type | undefined;
    };

type Overloads = readonly (Type | undefined)[];

function scaleBits(types: TypeTable, type: Type, factor: number): Type | undefined {
  const scalar = scalarOf(type);
  if (scalar.kind === "integer") return types.withScalar(type, types.integer(Math.floor(scalar.bits * factor)));
  if (scalar.kind !== "float" || type.kind !== "vector") return undefined;
  if (factor >= 1) return types.withScalar(type, types.integer(scalar.bits * factor));
  const bits = scalar.bits * factor;
  return bits === 16 || bits === 32 ? types.withScalar(type, types.float(bits === 16 ? "half" : "float")) : undefined;
}

function scaleLength(types: TypeTable, type: Type | undefined, factor: number, divisor = 1): Type | undefined {
  if (type?.kind !== "vector") return undefined;
  return types.vector(type.element, Math.floor((type.length * factor) / divisor), type.scalable);
}

function derivedType(module: Module, pattern: TypePattern, overloads: Overloads): Type | undefined {
  const { types } = module;
  const source = overloads[pattern.number];
  if (!source) return undefined;
  switch (pattern.kind) {
    case "same":
      return source;
    case "wider":
      return scaleBits(types, source, 2);
    case "narrower":
      return scaleBits(types, source, 1 / 2);
    case "integers":
      return source.kind === "vector" ? scaleBits(types, source, 1) : undefined;
    case "element":
      return source.kind === "vector" ? source.element : undefined;
    case "part": {
      const isUneven = source.kind === "vector" && source.length % pattern.factor !== 0;
      if (isUneven && inRange(module.version, intrinsicFeatures.evenVectorParts)) return undefined;
      return scaleLength(types, source, 1, pattern.factor);
    }
    case "split":
      return scaleLength(types, scaleBits(types, source, 1 / pattern.factor), pattern.factor);
    case "shape": {
      const element = onlyType(module, pattern.inner!, overloads);
      return element && types.withScalar(source, element);
    }
    default:
      return undefined;
  }
}

/** The type that fits a pattern, if exactly one does. */
export function onlyType(module: Module, pattern: TypePattern, overloads: Overloads = []): Type | undefined {
  const { types } = module;
  const { kind, number, inner } = pattern;
  switch (kind) {
    case "i":
      return types.integer(number);
    case "half":
    case "bfloat":
    case "float":
    case "double":
    case "x86_fp80":
    case "fp128":
    case "ppc_fp128":
      return types.float(kind);
    case "ptr": {
      if (!inner || !types.typedPointers) return types.opaquePointer(number);
      const pointee = onlyType(module, inner, overloads);
      return pointee && types.pointerTo(pointee, number);
    }
    case "vector":
    case "scalable":
      return types.vector(onlyType(module, inner!)!, number, kind === "scalable");
    case "token":
    case "metadata":
    case "x86_amx":
      return types.simple(kind);
    case "mmx":
      return inRange(module.version, intrinsicFeatures.mmxType) ? types.simple("x86_mmx") : types.vector(types.i64, 1);
    case "empty":
      return types.struct([]);
    case "svcount":
      return types.target("aarch64.svcount", [], []);
    case "externref":
    case "funcref":
      return types.target(`wasm.${kind}`, [], []);
    default:
      return derivedType(module, pattern, overloads);
  }
}

function pointsToElement(pointer: Type, vector: Type | undefined): boolean {
  return (
    pointer.kind === "pointer" && vector?.kind === "vector" && (pointer.pointee ?? vector.element) === vector.element
  );
}

function fits(module: Module, pattern: TypePattern, type: Type, overloads: Overloads): boolean {
  const source = overloads[pattern.number];
  switch (pattern.kind) {
    case "any":
      return true;
    case "anyint":
      return scalarOf(type).kind === "integer";
    case "anyfloat":
      return scalarOf(type).kind === "float";
    case "anyvector":
      return type.kind === "vector";
    case "anyintscalar":
      return type.kind === "integer";
    case "anyfloatscalar":
      return type.kind === "float";
    case "anyintvector":
      return type.kind === "vector" && type.element.kind === "integer";
    case "anyfloatvector":
      return type.kind === "vector" && type.element.kind === "float";
    case "anyptrvector":
      return type.kind === "vector" && type.element.kind === "pointer";
    case "anyptr":
      return type.kind === "pointer";
    case "elementptr":
    case "anyelementptr":
      return pointsToElement(type, source);
    case "elementptrs":
      return pointsToElement(scalarOf(type), source) && haveSameShape(type, source!);
    default:
      return type === onlyType(module, pattern, overloads);
  }
}

interface Place {
  readonly slot: Slot;
  readonly type: Type;
  readonly parameter: number;
}

/** Each result and parameter beside its slot, if the results are as many as they should be. */
function placesOf({ results, parameters }: Signature, type: FunctionType): Place[] | undefined {
  const { returnType } = type;
  let returned: readonly Type[] = [returnType];
  if (results.length === 0 && returnType.kind === "void") returned = [];
  if (results.length > 1 && returnType.kind === "struct") returned = returnType.members;
  if (returned.length !== results.length) return undefined;
  return [
    ...results.map((slot, index) => ({ slot, type: returned[index]!, parameter: -1 })),
    ...parameters.map((slot, index) => ({ slot, type: type.parameters[index]!, parameter: index })),
  ];
}

export function findMismatch(module: Module, signature: Signature, type: FunctionType): Mismatch | undefined {
  if (type.parameters.length !== signature.parameters.length) return { fault: "arity" };
  if (type.variadic !== signature.variadic) return { fault: "variadic" };
  const places = placesOf(signature, type);
  if (!places) return { fault: "results" };
  const chosen = places.filter(({ slot }) => isOverload(slot));
  const overloads = chosen.map((place) => place.type);
  // A wrong overload spoils the types derived from it, so it is blamed first.
  const wrong = [...chosen, ...places].find((place) => !fits(module, place.slot, place.type, overloads));
  if (!wrong) return undefined;
  const { slot: pattern, parameter, type: found } = wrong;
  return { fault: "type", parameter, pattern, found, expected: onlyType(module, pattern, overloads) };
}

/** The types that are spelt in the name of an intrinsic whose type fits its signature. */
export function mangledTypes(signature: Signature, type: FunctionType): Type[] {
  return placesOf(signature, type)!.flatMap((place) => (isMangled(place.slot) ? [place.type] : []));
}
