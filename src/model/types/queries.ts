import { none } from "../core/options.js";
import type { ByteType, IntegerType, Type } from "./type.js";

/** The types that are written inside a type. A named struct is written as its name, and so has none. */
export function partsOfType(type: Type): readonly Type[] {
  switch (type.kind) {
    case "pointer":
      return type.pointee ? [type.pointee] : none;
    case "array":
    case "vector":
      return [type.element];
    case "struct":
      return type.identified ? none : type.members;
    case "function":
      return [type.returnType, ...type.parameters];
    case "target":
      return type.parameters;
    default:
      return none;
  }
}

export function hasIntegerLiterals(type: Type): type is IntegerType | ByteType {
  return type.kind === "integer" || type.kind === "byte";
}

export function scalarOf(type: Type): Type {
  return type.kind === "vector" ? type.element : type;
}

/** The member or element at an index, if the type has one. */
export function memberOf(type: Type, index: number): Type | undefined {
  if (type.kind === "struct") return type.members[index];
  return type.kind === "array" || type.kind === "vector" ? type.element : undefined;
}

export function addressSpaceOf(type: Type): number {
  return type.kind === "pointer" ? type.addressSpace : 0;
}
