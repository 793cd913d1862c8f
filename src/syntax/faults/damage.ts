import type { Type, TypeMention } from "../../ir/types.js";
import { typeFault } from "../../ir/type-faults.js";
import { partitionPoint } from "../../source/search.js";
import type { Span } from "../../source/span.js";
import type { ValueObject } from "../objects/objects.js";

export function isDamagedMention(mention: TypeMention, isFragment: boolean): boolean {
  const { type } = mention;
  if (type.kind === "struct" && type.name) return type.state === "undefined" ? !isFragment : type.state === "damaged";
  return typeFault(mention) !== undefined;
}

export function typesAgree(written: Type, actual: Type): boolean {
  return written === actual || written.kind === "unknown";
}

/** Resolves an `@` name, and tells whether the use is sound. */
export function resolveGlobal(reference: ValueObject, isFragment: boolean): boolean {
  const { global, isReserved } = reference.name!;
  reference.target = global;
  if (global === undefined) return isFragment || (reference.isCallee && isReserved);
  return global.kind !== "unknown" && typesAgree(reference.type, global.type);
}

/** The first of `owners`, which are in written order, that ends after `offset`. */
export function ownerAt<Owner extends Span>(owners: readonly Owner[], offset: number): Owner | undefined {
  return owners[partitionPoint(owners, ({ end }) => end <= offset)];
}
