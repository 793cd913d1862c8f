import type { Module } from "../../ir/module.js";
import { canBeMember } from "../../ir/type-faults.js";
import type { StructType, Type } from "../../ir/types.js";
import { targetTypeTraits } from "../../llvm/target-types.js";
import { inRange } from "../../llvm/version.js";
import { typeFeatures } from "../../llvm/versions/types.js";
import { defineModuleAnalysis } from "../analysis.js";

/** The types that a value of this type holds directly. */
export function heldTypes(type: Type): readonly Type[] {
  if (type.kind === "struct") return type.members;
  return type.kind === "array" || type.kind === "vector" ? [type.element] : [];
}

/**
 * Makes a cached property of types that is worked out from the same property of the types they hold, without
 * recursion. A held type that is still being resolved, which is a cycle, is passed as undefined.
 */
export function defineTypeProperty<Result extends NonNullable<unknown>>(
  combine: (type: Type, held: readonly (Result | undefined)[], module: Module) => Result,
): (module: Module, type: Type) => Result {
  const cacheOf = defineModuleAnalysis(() => new Map<Type, Result>());
  const resolve = (module: Module, root: Type, resolved: Map<Type, Result>): Result => {
    const resolving = new Set<Type>();
    const stack = [root];
    while (stack.length > 0) {
      const type = stack[stack.length - 1]!;
      if (resolved.has(type)) {
        stack.pop();
      } else if (resolving.has(type)) {
        resolved.set(
          type,
          combine(
            type,
            heldTypes(type).map((held) => resolved.get(held)),
            module,
          ),
        );
      } else {
        resolving.add(type);
        for (const held of heldTypes(type)) if (!resolving.has(held)) stack.push(held);
      }
    }
    return resolved.get(root)!;
  };
  return (module, type) => {
    const resolved = cacheOf(module);
    return resolved.get(type) ?? resolve(module, type, resolved);
  };
}

/** Whether the members' offsets can be told: none is scalable, or all are the same scalable vector. */
function hasLayout(module: Module, { members }: StructType): boolean {
  if (!members.some((member) => isScalable(module, member))) return true;
  return (
    inRange(module.version, typeFeatures.scalableStructs) &&
    members.every((member) => member.kind === "vector" && member === members[0])
  );
}

/**
 * `cyclic` holds itself by value, or holds a type that does. `unknown` depends on a type that is undefined or damaged,
 * or that holds what nothing can hold.
 */
export type Sizedness = "sized" | "unsized" | "cyclic" | "unknown";

export const sizedness = defineTypeProperty<Sizedness>((type, held, module) => {
  switch (type.kind) {
    case "void":
    case "label":
    case "metadata":
    case "token":
    case "function":
      return "unsized";
    case "unknown":
      return "unknown";
    case "target":
      return targetTypeTraits(type.targetName, module.version).sized ? "sized" : "unsized";
    case "struct":
      if (type.state !== "defined") return type.state === "opaque" ? "unsized" : "unknown";
  }
  if (held.includes("unknown") || !heldTypes(type).every(canBeMember)) return "unknown";
  if (held.includes(undefined) || held.includes("cyclic")) return "cyclic";
  return held.includes("unsized") || (type.kind === "struct" && !hasLayout(module, type)) ? "unsized" : "sized";
});

/** Whether a type certainly has no size, for a reason that no other rule reports. */
export function isUnsized(module: Module, type: Type): boolean {
  return type.kind !== "integer" && type.kind !== "pointer" && sizedness(module, type) === "unsized";
}

/** Whether it is, or holds, a scalable vector or a target extension type that is stored like one. */
export const isScalable = defineTypeProperty<boolean>((type, held, module) => {
  if (type.kind === "target") return targetTypeTraits(type.targetName, module.version).scalable ?? false;
  return (type.kind === "vector" && type.scalable) || held.includes(true);
});
