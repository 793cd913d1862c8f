import type { AggregateConstant } from "../constants/compounds.js";
import { memberOf } from "../types/queries.js";
import type { Type } from "../types/type.js";
import type { Value } from "../values/value.js";

/** What tells where the members of an aggregate lie. */
export interface Offsets {
  sizeOf(type: Type): number;
  offsetOf(type: Type, index: number): number;
}

/**
 * Calls back, in order, for each part of a constant that is no array or struct, with its offset in bytes. It leaves
 * out what has no bytes but zeros, as in an object file: `zeroinitializer`, `undef` and `poison`.
 */
export function forEachPiece(root: Value, layout: Offsets, visit: (piece: Value, offset: number) => void): void {
  const open: { readonly holder: AggregateConstant; readonly offset: number; readonly stride: number; next: number }[] =
    [];
  const enter = (part: Value, offset: number): void => {
    const { kind, type } = part;
    if (kind === "zeroinitializer" || kind === "undef" || kind === "poison") return;
    if (part.kind !== "array" && part.kind !== "struct") return visit(part, offset);
    open.push({ holder: part, offset, stride: type.kind === "array" ? layout.sizeOf(type.element) : 0, next: 0 });
  };
  enter(root, 0);
  for (let top = open.at(-1); top; top = open.at(-1)) {
    const { holder, offset, stride } = top;
    if (top.next === 0) assertFilled(holder);
    const index = top.next++;
    const element = holder.slots[index]?.held;
    if (!element) open.pop();
    else enter(element, offset + (holder.kind === "array" ? index * stride : layout.offsetOf(holder.type, index)));
  }
}

/** @throws TypeError unless the elements are those that the type of the aggregate asks for */
export function assertFilled({ kind, type, slots }: AggregateConstant): void {
  const count = type.kind === "struct" ? type.members.length : "length" in type ? type.length : undefined;
  if (
    kind === type.kind &&
    slots.length === count &&
    slots.every((use, index) => use!.held.type === memberOf(type, index))
  )
    return;
  throw new TypeError(`the elements of the constant do not fit its type \`${String(type)}\``);
}
