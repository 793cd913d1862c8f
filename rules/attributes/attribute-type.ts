import type { AttributeOwner, AttributeSet } from "../shared/attribute-survey.js";
import { fitsType } from "../../src/analysis/calls/attribute-types.js";
import { dataLayout } from "../../src/analysis/types/data-layout.js";
import { dropsWrittenAttributes } from "../../src/analysis/intrinsics/resolve.js";
import { defineTypeProperty, isUnsized, sizedness } from "../../src/analysis/types/sizedness.js";
import { defineRule, type Context, type Report } from "../../src/engine/rule.js";
import { findAttribute, type Attribute } from "../../src/ir/attributes.js";
import type { FunctionValue } from "../../src/ir/globals.js";
import { hasIntegerLiterals, scalarOf, type Type } from "../../src/ir/types.js";
import { listOf, quoteType } from "../../src/ir/wording.js";
import { attributeTable, type TypeDemand } from "../../src/llvm/attributes.js";
import { newestVersion } from "../../src/llvm/version.js";
import { callForms } from "../../src/llvm/versions/calls.js";
import { typeFeatures } from "../../src/llvm/versions/types.js";
import { defineTargetSearch } from "../shared/target-type-search.js";
import { dropPromise, placedKeywords, quoteAttribute, surveyed } from "./helpers/attribute-checks.js";

const demandWords: Readonly<Record<TypeDemand, string>> = {
  any: "anything",
  value: "a value",
  integer: "an integer",
  widenable: "an integer",
  integers: "an integer of the type that it states, or a vector of them",
  pointer: "a pointer",
  pointers: "a pointer or a vector of pointers",
  floats: "a floating-point type, or a vector, array or uniform struct of one",
};

/** These describe memory that the call itself lays out. */
const stackAttributes = new Set(["byval", "byref", "inalloca", "preallocated"]);

const stackArgumentLimit = 2 ** 32;

const findNonLocal = defineTargetSearch(({ neverLocal }) => neverLocal === true);

/** In bytes, with a `vscale` of 1. */
const leastSize = defineTypeProperty<number>((type, held, module) => {
  const fixed = type.kind === "vector" ? module.types.vector(type.element, type.length, false) : type;
  const copies = type.kind === "array" ? type.length : 1;
  return dataLayout(module).allocSize(fixed) ?? copies * held.reduce<number>((sum, size = 0) => sum + size, 0);
});

/** What is wrong with the `T` of `byval(T)` and its kin, on a parameter of the type `pointer`. */
function statedTypeFault(
  attribute: Attribute,
  pointer: Type,
  { module, has }: Context,
): Omit<Report, "span"> | undefined {
  const { name, type: stated } = attribute;
  const pointee = pointer.kind === "pointer" ? pointer.pointee : undefined;
  if (name === "swifterror" && pointee && pointee.kind !== "pointer") {
    return { message: `\`swifterror\` needs a pointer to a pointer, not ${quoteType(pointer)}` };
  }
  if (!stated || stated.kind === "void" || name === "sret" || name === "range") return undefined;
  if (pointee && pointee !== stated) {
    return { message: `\`${name}\` states ${quoteType(stated)}, but the pointer points to ${quoteType(pointee)}` };
  }
  if (!stackAttributes.has(name)) return undefined;
  // Where a struct may not hold itself, its definition is at fault.
  const isEndless = has(typeFeatures.recursiveStructs) && sizedness(module, stated) === "cyclic";
  if (isEndless || isUnsized(module, stated))
    return { message: `\`${name}\` needs a type with a size, not ${quoteType(stated)}` };
  if (name === "byval" && findNonLocal(module, stated)) {
    return { message: `\`byval\` cannot copy ${quoteType(stated)}, which may not be on the stack` };
  }
  if (has(callForms.hugeStackArgument) || leastSize(module, stated) < stackArgumentLimit) return undefined;
  return {
    message: `\`${name}\` needs a type smaller than 4 GiB, not ${quoteType(stated)}`,
    acceptedBy: callForms.hugeStackArgument,
  };
}

function checkSet(set: AttributeSet, context: Context): void {
  const { version, report } = context;
  const { type } = set;
  for (const attribute of set.attributes) {
    if (attribute.type?.kind !== "void" || attribute.name === "range") continue;
    report({ span: attribute, message: `${quoteAttribute(attribute)} cannot state the type \`void\`` });
  }
  if (!set.verified || type.kind === "unknown" || (type.kind === "void" && set.place === "parameter")) return;
  const demandOf = ({ name }: Attribute): TypeDemand => attributeTable(version).get(name)!.demand;
  // A `range` that states no integer type is at fault by itself.
  const attributes = placedKeywords(set, context).filter((it) => it.name !== "range" || it.type?.kind === "integer");
  const unfit = attributes.filter((attribute) => !fitsType(attribute, demandOf(attribute), type, version));
  const [first] = unfit;
  if (first) {
    const fitsLater = unfit.every((attribute) => fitsType(attribute, demandOf(attribute), type, newestVersion));
    return report({
      span: first,
      message: `${listOf(unfit.map(quoteAttribute), "and")} cannot apply to ${quoteType(type)}`,
      notes: [`${quoteAttribute(first)} needs ${demandWords[demandOf(first)]}`],
      acceptedBy: fitsLater ? callForms.floatClassOnStruct : undefined,
      fix: fitsLater && first.name === "nofpclass" ? dropPromise(first, context) : undefined,
    });
  }
  for (const attribute of attributes) {
    const fault = statedTypeFault(attribute, type, context);
    if (fault) report({ span: attribute, ...fault });
  }
}

/** Pointers count as having no width here. */
function vectorBits(type: Type): number | undefined {
  if (type.kind === "x86_mmx") return 64;
  if (type.kind === "x86_amx") return 8192;
  if (type.kind !== "vector") return undefined;
  const element = scalarOf(type);
  return hasIntegerLiterals(element) || element.kind === "float" ? element.bits * type.length : 0;
}

function isSameBits(left: Type, right: Type): boolean {
  if (left === right || left.kind === "unknown" || right.kind === "unknown") return true;
  if (left.kind === "pointer" && right.kind === "pointer") return left.addressSpace === right.addressSpace;
  const isScalable = (type: Type): boolean => type.kind === "vector" && type.scalable && vectorBits(type) !== 0;
  const bits = vectorBits(left);
  return bits !== undefined && bits === vectorBits(right) && isScalable(left) === isScalable(right);
}

function checkResultIsVoid({ statedType }: FunctionValue, sret: Attribute, { report }: Context): void {
  if (statedType.type.kind === "void") return;
  report({
    span: sret,
    message: `a function with an \`sret\` parameter must return \`void\`, not ${quoteType(statedType.type)}`,
    related: [{ span: statedType, message: "the result type" }],
  });
}

function checkAgainstResult({ subject, type, parameters }: AttributeOwner, context: Context): void {
  const result = type.returnType;
  parameters.forEach((attributes, index) => {
    const returned = findAttribute(attributes, "returned");
    const own = (subject.kind === "function" ? subject.parameters : subject.call.args)[index]!.type;
    const sret = findAttribute(attributes, "sret");
    if (returned && !sret && !isSameBits(own, result)) {
      context.report({
        span: returned,
        message: `this ${quoteType(own)} cannot be \`returned\` by a function whose result is ${quoteType(result)}`,
      });
    }
    if (sret && !returned && index < 2 && subject.kind === "function") checkResultIsVoid(subject, sret, context);
  });
}

export const attributeType = defineRule({
  id: "attribute-type",
  summary: "an attribute suits the type of its parameter or result",
  region: surveyed({ set: checkSet, owner: checkAgainstResult }),
  // LLVM's parser looks at the first parameter before an intrinsic loses its written attributes.
  function(fn, context) {
    const sret = fn.name.isReserved && findAttribute(fn.parameters[0]?.attributes ?? [], "sret");
    if (sret && dropsWrittenAttributes(context.module, fn)) checkResultIsVoid(fn, sret, context);
  },
});
