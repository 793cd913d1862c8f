import type { Parameter } from "../../../ir/functions.js";
import type { GlobalValue } from "../../../ir/globals.js";
import type { Instruction } from "../../../ir/instructions.js";
import type { Type } from "../../../ir/types.js";
import { tick } from "./clock.js";
import { unknown, type Fact, type Pointer, type Quantity } from "./facts.js";
import { signedRange, someNumber, zero } from "./numbers.js";

/**
 * `stack` is an `alloca` or a `byval` parameter. `foreign` is whatever a pointer of unknown origin points to, with
 * offsets counted from that pointer; it may be any object that is exposed.
 */
export type ObjectKind = "stack" | "heap" | "global" | "function" | "foreign";

export type Definition = Instruction | Parameter | GlobalValue;

/** One piece of memory. An `alloca` or an allocation makes a new one each time that the analysis comes to it. */
export class MemoryObject {
  readonly born = tick();
  /** Since when code that the analysis does not see, or a pointer that it does not know, may reach it. */
  exposedAt: number | undefined;
  /** The objects whose address any path has stored in it. They are exposed together with it. */
  pointees: MemoryObject[] | undefined = undefined;
  /** Its place in every `State`, once it has one. */
  index = -1;
  /** What it holds for as long as a `State` says nothing else. */
  initial: Fact = unknown;
  /** Nothing changes `initial`. */
  isFixed = false;
  isNeverNull = false;
  /** How many open branches lay on the path when it was made. */
  branchesBefore = 0;
  /** For a slot: the last object outside the stack frame that its address was stored in, and the store. */
  keptIn: { readonly holder: MemoryObject; readonly store: Instruction } | undefined = undefined;
  /** For what a pointer from a table of functions points to: the entries that it may be. */
  entries: readonly Fact[] | undefined = undefined;

  /**
   * @param definition what made it or, for a foreign object, the first value that pointed to it
   * @param size in bytes
   * @param type what it is declared as
   */
  constructor(
    readonly kind: ObjectKind,
    readonly definition: Definition | undefined,
    readonly size: Quantity | undefined = undefined,
    readonly type: Type | undefined = undefined,
  ) {
    this.exposedAt = kind === "stack" || kind === "heap" ? undefined : 0;
  }
}

export function pointerTo(object: MemoryObject, offset = zero): Pointer {
  return { kind: "pointer", object, offset };
}

/** A value of which only the type is known. An integer or a pointer still equals its own copies. */
export function anyValue(type: Type, definition?: Definition): Fact {
  if (type.kind === "integer") return someNumber(signedRange(type.bits));
  return type.kind === "pointer" ? pointerTo(new MemoryObject("foreign", definition)) : unknown;
}
