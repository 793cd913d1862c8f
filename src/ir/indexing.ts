import type { Type } from "./types.js";
import { integerValue, type Value } from "./values.js";

/**
 * The member that a getelementptr index selects in a struct: a constant, or a vector of one constant throughout.
 * @param read gives the number that a scalar stands for
 */
export function structIndex(index: Value, read = integerValue): bigint | undefined {
  if (index.kind === "zeroinitializer") return 0n;
  if (index.kind !== "vector" && index.kind !== "splat") return read(index);
  const lanes = index.elements.map((lane) => read(lane));
  return lanes.every((lane) => lane === lanes[0]) ? lanes[0] : undefined;
}

/** What one getelementptr index, other than the first, reaches inside a type. */
export function stepInto(type: Type, index: Value): Type | undefined {
  if (type.kind === "array" || type.kind === "vector") return type.element;
  if (type.kind !== "struct") return undefined;
  const member = structIndex(index);
  return member === undefined ? undefined : type.members[Number(member)];
}

/** What a getelementptr points to, given its operands: the base, then the indices. */
export function indexedType(source: Type, operands: readonly Value[]): Type | undefined {
  let type: Type | undefined = source;
  for (let index = 2; type && index < operands.length; index++) type = stepInto(type, operands[index]!);
  return type;
}

/** What one index of extractvalue or insertvalue reaches. */
export function memberAt(type: Type, index: bigint): Type | undefined {
  if (type.kind === "array") return index < type.exactLength ? type.element : undefined;
  return type.kind === "struct" ? type.members[Number(index)] : undefined;
}
