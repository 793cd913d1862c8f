import { hasAttribute } from "../../ir/attributes.js";
import type { FunctionValue } from "../../ir/globals.js";
import { intrinsicName, namedCallee, type CallSite } from "../../ir/instructions.js";
import type { Module } from "../../ir/module.js";
import { scalarOf, type FunctionType, type Type } from "../../ir/types.js";
import { redeclaredIntrinsics } from "../../llvm/intrinsics/redeclared.js";
import { isOverload, parseSignature, type Signature } from "../../llvm/intrinsics/signature.js";
import { findIntrinsic, type Intrinsic } from "../../llvm/intrinsics/table.js";
import type { Place, TypeTest, Upgrade } from "../../llvm/intrinsics/upgrade.js";
import { lastingName, upgradesNamed } from "../../llvm/intrinsics/upgrades.js";
import { inRange, type LlvmVersion } from "../../llvm/version.js";
import { intrinsicFeatures } from "../../llvm/versions/intrinsics.js";
import { defineModuleAnalysis } from "../analysis.js";
import { mangleType } from "./mangle.js";
import { findMismatch, mangledTypes, type Mismatch } from "./match.js";

export const intrinsicPrefix = "llvm.";

/** What LLVM makes of an `llvm.*` name with a function type. */
export interface Resolution {
  /**
   * `unknown` is no intrinsic, and LLVM treats it much like another external function. `unchecked` is an old form that
   * LLVM rewrites whatever its type, or one whose type cannot be read.
   */
  readonly status: "valid" | "mismatched" | "unknown" | "unchecked";
  /** The intrinsic's name without `llvm.` and suffixes; empty unless it is valid or mismatched. */
  readonly name: string;
  /** `name`, but the same before and after the intrinsic ceased to be experimental. */
  readonly id: string;
  readonly type: FunctionType;
  /** Present if it is valid or mismatched. */
  readonly signature: Signature | undefined;
  readonly mismatch: Mismatch | undefined;
  readonly upgrade: Upgrade | undefined;
}

function typeAt(type: FunctionType, place: Place): Type | undefined {
  return place === "result" ? type.returnType : type.parameters.at(place);
}

function passes([place, spelling]: TypeTest, type: FunctionType): boolean {
  const tested = typeAt(type, place);
  return tested !== undefined && spelling.test(mangleType(tested) ?? "");
}

function applies({ arity, when, unless }: Upgrade, type: FunctionType): boolean {
  if (arity && !arity.includes(type.parameters.length)) return false;
  return (!when || passes(when, type)) && !(unless && passes(unless, type));
}

function isUnreadable(type: Type): boolean {
  return (
    scalarOf(type).kind === "unknown" ||
    (type.kind === "struct" && (type.state === "undefined" || type.state === "damaged"))
  );
}

/** The name without its suffixes, for an old form that no table of this version may hold. */
function oldBaseName(name: string): string {
  return /^(experimental\.)?(masked|lifetime|vector)\.[a-z]+|^\w+/.exec(name)![0];
}

function withoutSignature(status: "unknown" | "unchecked", type: FunctionType): Resolution {
  return { status, name: "", id: "", type, signature: undefined, mismatch: undefined, upgrade: undefined };
}

function compare(module: Module, { name, signature }: Intrinsic, type: FunctionType): Resolution {
  const mismatch = findMismatch(module, signature, type);
  const status = mismatch ? "mismatched" : "valid";
  return { status, name, id: lastingName(name), type, signature, mismatch, upgrade: undefined };
}

/** Resolves a name without `llvm.` by the tables alone. */
export function resolveCurrent(module: Module, version: LlvmVersion, name: string, type: FunctionType): Resolution {
  const intrinsic = findIntrinsic(name, version);
  return intrinsic ? compare(module, intrinsic, type) : withoutSignature("unknown", type);
}

function resolveUpgraded(
  module: Module,
  version: LlvmVersion,
  name: string,
  type: FunctionType,
  upgrade: Upgrade,
): Resolution {
  const { signature, rename } = upgrade;
  if (signature) return compare(module, { name: oldBaseName(name), signature: parseSignature(signature) }, type);
  const renamed = rename && resolveIn(module, version, name.replace(rename.replaces, rename.by), type);
  return renamed && renamed.status !== "unknown" ? renamed : withoutSignature("unchecked", type);
}

/** Resolves a name without `llvm.` as any version would. Rules want the cached `resolveCallee` or `resolveFunction`. */
export function resolveIn(module: Module, version: LlvmVersion, name: string, type: FunctionType): Resolution {
  if (isUnreadable(type.returnType) || type.parameters.some(isUnreadable)) return withoutSignature("unchecked", type);
  const upgrade = upgradesNamed(name, version).find((candidate) => applies(candidate, type));
  if (upgrade) return { ...resolveUpgraded(module, version, name, type, upgrade), upgrade };
  return resolveCurrent(module, version, name, type);
}

const cacheOf = defineModuleAnalysis(() => new Map<string, Map<FunctionType, Resolution>>());

function resolveCached(module: Module, fullName: string, type: FunctionType): Resolution {
  const cache = cacheOf(module);
  let byType = cache.get(fullName);
  if (byType === undefined) cache.set(fullName, (byType = new Map()));
  let resolution = byType.get(type);
  if (resolution === undefined) {
    byType.set(type, (resolution = resolveIn(module, module.version, fullName.slice(intrinsicPrefix.length), type)));
  }
  return resolution;
}

/** Undefined unless the function has an `llvm.*` name. */
export function resolveFunction(module: Module, { name, valueType }: FunctionValue): Resolution | undefined {
  return name.isReserved ? resolveCached(module, name.text, valueType) : undefined;
}

/** An upgrade replaces the declaration and keeps at most its overloads, so a slip elsewhere in it does no harm. */
function outlivesDeclaration({ status, signature, type, upgrade }: Resolution, called: Resolution): boolean {
  if (called.status !== "valid") return false;
  if (upgrade!.ignoresDeclaration) return true;
  if (status !== "mismatched" || (called.upgrade !== upgrade && !upgrade!.takesCurrentCalls)) return false;
  const kept = upgrade!.rename
    ? (upgrade!.overloadsFrom ?? [])
    : signature!.parameters.flatMap((slot, index) => (isOverload(slot) && slot.kind !== "any" ? index : []));
  return kept.every((place) => typeAt(type, place) === typeAt(called.type, place));
}

/** The overloads of a declaration with a wrong name and a wrong type, if LLVM replaces it for the sake of its name. */
function redeclaredOverloads(
  module: Module,
  fullName: string,
  { name, type }: Resolution,
): readonly Place[] | undefined {
  const entry = redeclaredIntrinsics.find((each) => inRange(module.version, each) && each.names.test(name));
  const suffix = fullName.slice(intrinsicPrefix.length + name.length);
  if (!entry || entry.suffix?.test(suffix) === false) return undefined;
  const overloads = entry.overloadsFrom.flatMap((place) => typeAt(type, place) ?? []);
  const proper = overloads.map((overload) => `.${mangleType(overload)}`).join("");
  return overloads.length === entry.overloadsFrom.length && suffix !== proper ? entry.overloadsFrom : undefined;
}

/** LLVM rewrites the calls of a misnamed declaration as it does those of an old form. */
function outlivesMisnamed(module: Module, fullName: string, declared: Resolution, called: Resolution): boolean {
  if (called.status !== "valid") return false;
  if (declared.status === "mismatched") {
    const kept = redeclaredOverloads(module, fullName, declared);
    return kept?.every((place) => typeAt(declared.type, place) === typeAt(called.type, place)) ?? false;
  }
  if (declared.status !== "valid" || !called.upgrade?.signature || mangledName(declared) === fullName) return false;
  const { returnType } = called.type;
  const parameters = called.type.parameters.filter((_, index) => index !== called.upgrade!.keepsAttributesExcept);
  return mangledTypes(declared.signature!, declared.type).every(
    (type) => type === returnType || parameters.includes(type),
  );
}

/**
 * Goes by the declaration's type if there is one and it counts. Undefined unless the call names an `llvm.*` function
 * directly.
 */
export function resolveCallee(module: Module, call: CallSite): Resolution | undefined {
  const name = intrinsicName(call);
  if (name === undefined) return undefined;
  const declared = resolveCached(module, name, namedCallee(call)?.valueType ?? call.functionType);
  if (declared.type === call.functionType) return declared;
  const called = resolveCached(module, name, call.functionType);
  const outlives = declared.upgrade
    ? outlivesDeclaration(declared, called)
    : outlivesMisnamed(module, name, declared, called);
  return outlives ? called : declared;
}

/** The full name that LLVM gives a valid intrinsic, if that can be told. */
export function mangledName({ status, name, signature, type }: Resolution): string | undefined {
  if (status !== "valid") return undefined;
  const suffixes = mangledTypes(signature!, type).map(mangleType);
  return suffixes.includes(undefined) ? undefined : intrinsicPrefix + [name, ...suffixes].join(".");
}

/** Whether LLVM replaces a function, body and all, because its form is old or its name does not spell its types. */
export function isReplaced(module: Module, fn: FunctionValue): boolean {
  const resolution = resolveFunction(module, fn);
  if (!resolution) return false;
  if (resolution.upgrade) return true;
  if (resolution.status === "mismatched") return redeclaredOverloads(module, fn.name.text, resolution) !== undefined;
  return resolution.status === "valid" && mangledName(resolution) !== fn.name.text;
}

/** Whether LLVM throws away the attributes written on a function, in favour of the intrinsic's own. */
export function dropsWrittenAttributes(module: Module, fn: FunctionValue): boolean {
  const resolution = resolveFunction(module, fn);
  if (!resolution || resolution.status === "unknown") return false;
  if (resolution.status !== "mismatched" || resolution.upgrade) return true;
  return !inRange(module.version, intrinsicFeatures.wrongDeclarationsKeepAttributes);
}

/**
 * Whether the function that a call names has an attribute once LLVM has read the module: an intrinsic has its own, declared
 * or not, and any other function has those written. Undefined when that cannot be told.
 */
export function calleeHasAttribute(
  module: Module,
  call: CallSite,
  attribute: "convergent" | "speculatable",
): boolean | undefined {
  const resolution = resolveCallee(module, call);
  if (resolution && resolution.status !== "unknown") {
    return resolution.status === "valid" && !resolution.upgrade
      ? resolution.signature!.attributes.includes(attribute)
      : undefined;
  }
  return hasAttribute(namedCallee(call)?.attributes ?? [], attribute);
}

/** Whether a parameter of the function that a call names is `immarg`. Undefined when that cannot be told. */
export function takesImmediate(module: Module, call: CallSite, index: number): boolean | undefined {
  const resolution = resolveCallee(module, call);
  if (resolution && resolution.status !== "unknown") {
    if (resolution.status !== "valid" || resolution.upgrade) return undefined;
    return resolution.signature!.parameters[index]?.immediate ?? false;
  }
  return hasAttribute(namedCallee(call)?.parameters[index]?.attributes ?? [], "immarg");
}
