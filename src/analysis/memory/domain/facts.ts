// What the analysis knows of a value. A fact holds on every path that it describes.
import type { Instruction } from "../../../ir/instructions.js";
import type { Value } from "../../../ir/values.js";
import type { Cell } from "./cells.js";
import type { MemoryObject } from "./objects.js";

export interface Range {
  readonly min: number;
  readonly max: number;
}

/** An integer that is not known, but is the same wherever this object stands for it. */
export interface Variable extends Range {
  readonly born: number;
  /** A known value from which other code worked it out, as `is_valid(p)` does from a null `p`. */
  readonly tested: Fact | undefined;
  /** The object outside the stack that it was last read from, or that other code has worked it out from. */
  home: MemoryObject | undefined;
}

/** The signed integer `scale * variable + offset`, or just `offset`. */
export interface Quantity {
  readonly kind: "number";
  readonly variable: Variable | undefined;
  readonly scale: number;
  readonly offset: number;
  /** The formula may have overflowed its type, so it gives no range. */
  readonly mayWrap: boolean;
  /** Where it was written, if it is a literal. */
  readonly source: Value | undefined;
}

/** An integer of more bits than a `Quantity` holds exactly. */
export interface WideInteger {
  readonly kind: "wide";
  readonly bits: bigint;
  readonly source: Value | undefined;
}

/** A `double`, or a narrower float. */
export interface Float {
  readonly kind: "float";
  readonly value: number;
  readonly source: Value | undefined;
}

/** The result of an `icmp` that could go either way, also once it is widened. */
export interface Comparison {
  readonly kind: "comparison";
  readonly predicate: string;
  readonly left: Quantity;
  readonly right: Quantity;
  /** A known operand that came from a variable, and that the program therefore takes to be open. */
  readonly tested: Fact | undefined;
  /** The result if no allocation fails. */
  readonly expected: boolean | undefined;
}

/** An address in an object, also as an integer of the same size. */
export interface Pointer {
  readonly kind: "pointer";
  readonly object: MemoryObject;
  readonly offset: Quantity;
}

/** Null, or an offset from it. */
export interface Null {
  readonly kind: "null";
  readonly offset: Quantity;
  readonly source: Value | undefined;
}

/** One of a few pointers, depending on the path. */
export interface Choice {
  readonly kind: "choice";
  readonly options: readonly (Pointer | Null)[];
  /** When the paths met. Each option is that of a path that can run only until the next branch. */
  readonly time: number;
}

/** The low bits of an address. */
export interface CutAddress {
  readonly kind: "cut";
  readonly by: Instruction;
}

/** A struct or an array, as the bytes that it would fill. */
export interface Aggregate {
  readonly kind: "aggregate";
  readonly cells: readonly Cell[];
}

/** A constant as it was written. `undefined` is `undef` or `poison`; `literal` is a string, a table, a vector or the like. */
export interface Written {
  readonly kind: "literal" | "undefined";
  readonly source: Value;
}

/** What an object held before anything was written to it. */
export interface Unwritten {
  readonly kind: "unwritten";
  readonly object: MemoryObject;
}

/** `zeros` is only for the content of a cell, whose type is not yet known. */
export interface Plain {
  readonly kind: "unknown" | "zeros";
}

export type Fact =
  | Quantity
  | WideInteger
  | Float
  | Comparison
  | Pointer
  | Null
  | Choice
  | CutAddress
  | Aggregate
  | Written
  | Unwritten
  | Plain;

export const unknown: Fact = { kind: "unknown" };
export const zeros: Fact = { kind: "zeros" };

/** Where the constant that a fact stands for was written. */
export function sourceOf(fact: Fact): Value | undefined {
  return "source" in fact ? fact.source : undefined;
}

export function isSameNumber(left: Quantity, right: Quantity): boolean {
  return left.variable === right.variable && left.scale === right.scale && left.offset === right.offset;
}

export function isSame(left: Fact, right: Fact): boolean {
  if (left === right) return true;
  switch (left.kind) {
    case "number":
      return right.kind === "number" && isSameNumber(left, right);
    case "wide":
      return right.kind === "wide" && left.bits === right.bits;
    case "float":
      return right.kind === "float" && Object.is(left.value, right.value);
    case "pointer":
      return right.kind === "pointer" && left.object === right.object && isSameNumber(left.offset, right.offset);
    case "null":
      return right.kind === "null" && isSameNumber(left.offset, right.offset);
    case "unwritten":
      return right.kind === "unwritten";
    case "literal":
    case "undefined":
      return right.kind === left.kind && left.source === right.source;
    default:
      return false;
  }
}

/** Visits each pointer that a value is, may be or holds. */
export function forEachPointer(fact: Fact, visit: (pointer: Pointer) => void): void {
  if (fact.kind === "pointer") visit(fact);
  else if (fact.kind === "choice") for (const option of fact.options) forEachPointer(option, visit);
  else if (fact.kind === "aggregate") for (const { value } of fact.cells) forEachPointer(value, visit);
}
