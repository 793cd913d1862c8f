// What native code does when a call and its callee disagree. Integers and pointers travel in one row of registers,
// and floats in another, so a value of the wrong width arrives with its low bits, and one of the wrong row not at all.
import type { Type } from "../../model/index.js";
import type { CallArgument } from "../code.js";
import type { Memory } from "../memory/memory.js";
import { reinterpret } from "../operations/casts.js";
import { zeroOf } from "../operations/operation.js";
import type { Shape, Target } from "../shapes.js";
import type { Value } from "../values.js";

export function rowOf({ kind }: Type): "integer" | "float" | "other" {
  if (kind === "integer" || kind === "byte" || kind === "pointer") return "integer";
  return kind === "float" || kind === "vector" ? "float" : "other";
}

function areAlikeShapes(left: Shape, right: Shape): boolean {
  if (left === right) return true;
  if (left.kind === "struct" && right.kind === "struct") {
    const isAlikeAt = (member: Shape, index: number): boolean => areAlikeShapes(member, right.members[index]!);
    return left.members.length === right.members.length && left.members.every(isAlikeAt);
  }
  if ("element" in left && "element" in right) {
    return left.kind === right.kind && left.length === right.length && areAlikeShapes(left.element, right.element);
  }
  return left.kind === "pointer" && right.kind === "pointer" && left.bits === right.bits;
}

/** Equal but for what pointers point to, and for the names of structs, which each file has for itself. */
export function areAlike(target: Target, left: Type, right: Type): boolean {
  if (left === right) return true;
  return left.kind !== "void" && right.kind !== "void" && areAlikeShapes(target.shapeOf(left), target.shapeOf(right));
}

/** The argument that arrives in each parameter, if any does, and those that are left over. */
export function assignArguments(
  args: readonly CallArgument[],
  parameters: readonly Type[],
): { assigned: (CallArgument | undefined)[]; rest: CallArgument[] } {
  const rest = [...args];
  const assigned = parameters.map((parameter) => {
    const index = rest.findIndex(({ type }) => rowOf(type) === rowOf(parameter));
    return index < 0 ? undefined : rest.splice(index, 1)[0];
  });
  return { assigned, rest };
}

/** How a value of one type is seen by code that expects another. What does not arrive is zero. */
export function conversion(memory: Memory, from: Type | undefined, to: Type): (value: Value) => Value {
  const { target } = memory;
  if (to.kind === "void" || (from && areAlike(target, from, to))) return (value) => value;
  const wanted = target.shapeOf(to);
  const given = from && from.kind !== "void" && rowOf(from) === rowOf(to) ? target.shapeOf(from) : undefined;
  if (
    !given ||
    given.kind === "array" ||
    given.kind === "struct" ||
    wanted.kind === "array" ||
    wanted.kind === "struct"
  ) {
    const zero = zeroOf(wanted);
    return () => zero;
  }
  const operation = reinterpret(memory, given, wanted);
  return (value) => operation([value]);
}
