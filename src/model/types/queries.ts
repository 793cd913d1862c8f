import type { ByteType, IntegerType, Type } from "./type.js";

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
