// What a register holds. Each value has one form only, so `===` compares integers, and common ones never need a BigInt.
import type { Global, Instruction } from "../model/index.js";
import type { MemoryObject } from "./memory/object.js";

/** Where in the program something happens. */
export type Site = Instruction | Global;

/** An integer of any width, read with a sign, so the `i1` true is -1. It is a bigint only if no number holds it exactly. */
export type Integer = number | bigint;

/** A `float` or `double` as a number. A NaN, whose payload a number may lose, and every other format are their bits. */
export type Float = number | bigint;

/** A pointer that knows its object. The offset may lie outside it. */
export class Pointer {
  constructor(
    readonly object: MemoryObject,
    readonly offset: number,
  ) {}
}

/** Null is 0. A pointer that was made from an integer stays one, and its object is looked up when it is used. */
export type Address = Pointer | Integer;

export type Scalar = Integer | Float | Pointer;

/** Why some bits have no value. */
export interface Origin {
  readonly kind: "unwritten" | "undef" | "poison";
  /** The rule under which it is reported if it decides something. */
  readonly rule: string;
  readonly site: Site;
  /** What happened at the site. */
  readonly explain: () => string;
  /** Whether the program says `undef` or `poison` in so many words. */
  readonly isLiteral?: boolean;
  /** The memory that was read before it was written. */
  readonly object?: MemoryObject;
}

/** A scalar that is poison, or of which some bits were never written. It may be copied, but must decide nothing. */
export class Indeterminate {
  constructor(
    /** What the run goes on with: the bits that are known, or what a processor would have computed. */
    readonly value: Scalar,
    /** A one for each bit without a value; -1 for all. */
    readonly unknownBits: bigint,
    readonly origin: Origin,
  ) {}
}

/** A struct, an array or a vector is a list that is never changed. */
export type Value = Scalar | Indeterminate | readonly Value[];

const leastSafe = BigInt(Number.MIN_SAFE_INTEGER);
const greatestSafe = BigInt(Number.MAX_SAFE_INTEGER);

/** The low `bits` bits of any whole number, as an `Integer`. */
export function toInteger(value: number | bigint, bits: number): Integer {
  if (typeof value === "number") {
    if (bits <= 32) return (value << (32 - bits)) >> (32 - bits);
    // Adding zero turns -0 into 0.
    if (bits > 53 && Number.isSafeInteger(value)) return value + 0;
  }
  return fromSigned(BigInt.asIntN(bits, BigInt(value)));
}

export function fromSigned(value: bigint): Integer {
  return value >= leastSafe && value <= greatestSafe ? Number(value) : value;
}

export function toUnsigned(value: Integer, bits: number): bigint {
  return BigInt.asUintN(bits, BigInt(value));
}

/** An integer read without a sign, as a size is. Above 2^53 it is rounded. */
export function toSize(value: Integer, bits: number): number {
  return typeof value === "number" && value >= 0 ? value : Number(toUnsigned(value, bits));
}

/** What the run goes on with, whether or not it is determinate. */
export function scalarIn(value: Value): Scalar {
  return value instanceof Indeterminate ? value.value : (value as Scalar);
}

/** The first part of a value that is indeterminate. */
export function findIndeterminate(value: Value): Indeterminate | undefined {
  if (!Array.isArray(value)) return value instanceof Indeterminate ? value : undefined;
  for (const member of value as readonly Value[]) {
    const found = findIndeterminate(member);
    if (found) return found;
  }
  return undefined;
}
