// The names of the vector function ABI: `_ZGV<isa><mask><lanes><parameters>_<scalar name>[(<vector name>)]`.
import type { Context } from "../../../src/engine/rule.js";
import type { FunctionType, Type } from "../../../src/ir/types.js";
import { count } from "../../../src/ir/wording.js";
import { isPowerOfTwo } from "../../../src/llvm/powers-of-two.js";
import { callForms } from "../../../src/llvm/versions/calls.js";

const variantName = /^_ZGV(_LLVM_|.)[MN](x|\d+)([^_]+)_[^(]+(\(.+\))?$/s;
const parameterCode = /(v|u|[lRLU](?:s\d+|n?\d*))(?:a(\d+))?/gy;

/** Whether the number of lanes of a scalable vector follows from this element type. */
function hasLaneWidth(type: Type): boolean {
  if (type.kind !== "integer" && type.kind !== "float") return type.kind === "pointer";
  return [8, 16, 32, 64].includes(type.bits);
}

function laneTypesOfResult(type: Type, { has }: Pick<Context, "has">): readonly Type[] {
  if (type.kind === "void") return [];
  const isTuple = type.kind === "struct" && !type.name && !type.packed;
  return isTuple && has(callForms.scalableVariantOfStruct) ? type.members : [type];
}

/** Why a name does not describe a vector variant of a function of this type. Like LLVM, it reads a list as one name. */
export function vectorVariantFault(
  name: string,
  type: FunctionType,
  context: Pick<Context, "has">,
): string | undefined {
  const [, isa, lanes = "", codes = "", redirection] = variantName.exec(name) ?? [];
  const parameters = [...codes.matchAll(parameterCode)];
  const isWellFormed =
    isa !== undefined &&
    (lanes === "x" || Number(lanes) > 0) &&
    (isa !== "_LLVM_" || redirection !== undefined) &&
    parameters.map(([code]) => code).join("") === codes &&
    parameters.every(([, , alignment]) => alignment === undefined || isPowerOfTwo(BigInt(alignment)));
  if (!isWellFormed) return "is not a name of the vector function ABI";
  if (parameters.length !== type.parameters.length) {
    return `describes ${count(parameters.length, "parameter")}, but the function has ${type.parameters.length}`;
  }
  if (lanes !== "x") return undefined;
  if (isa !== "s" && !(isa === "r" && context.has(callForms.scalableRiscvVariant))) {
    return "asks for scalable vectors on an instruction set without them";
  }
  const laneTypes = [
    ...type.parameters.filter((_, index) => parameters[index]![1] === "v"),
    ...laneTypesOfResult(type.returnType, context),
  ];
  return laneTypes.length > 0 && laneTypes.every(hasLaneWidth)
    ? undefined
    : "has no types that give the number of lanes";
}
