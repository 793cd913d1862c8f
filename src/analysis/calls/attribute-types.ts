import type { Attribute } from "../../ir/attributes.js";
import { scalarOf, type Type } from "../../ir/types.js";
import type { TypeDemand } from "../../llvm/attributes.js";
import { inRange, type LlvmVersion } from "../../llvm/version.js";
import { callForms } from "../../llvm/versions/calls.js";

export function holdsOnlyFloats(type: Type, version: LlvmVersion): boolean {
  if (type.kind === "struct") {
    const [first] = type.members;
    const isUniform = !type.name && first !== undefined && type.members.every((member) => member === first);
    return isUniform && scalarOf(first).kind === "float" && inRange(version, callForms.floatClassOnStruct);
  }
  let element: Type = type;
  while (element.kind === "array") element = element.element;
  return scalarOf(element).kind === "float";
}

/** Whether an attribute may stand on a parameter or result of this type. */
export function fitsType(attribute: Attribute, demand: TypeDemand, type: Type, version: LlvmVersion): boolean {
  switch (demand) {
    case "any":
      return true;
    case "value":
      return type.kind !== "void";
    case "integer":
    case "pointer":
      return type.kind === demand;
    case "widenable":
      return type.kind === "integer" || type.kind === "byte";
    case "pointers":
      return scalarOf(type).kind === "pointer";
    case "integers":
      return scalarOf(type) === attribute.type;
    case "floats":
      return holdsOnlyFloats(type, version);
  }
}
