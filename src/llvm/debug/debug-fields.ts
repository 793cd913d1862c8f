// The vocabulary in which debug-nodes.ts describes the fields of specialized nodes.
import type { WordFamily } from "./debug-words.js";
import type { VersionRange } from "../version.js";

/** What the verifier wants a field to refer to. */
export interface Referent {
  readonly description: string;
  /** Node kinds, and `value` for a typed constant. */
  readonly kinds: ReadonlySet<string>;
  /** What the items of a tuple refer to. */
  readonly items: Referent | undefined;
  /** Whether `null` will not do: as an item, or for a field that is left out or `null`. */
  readonly needed: boolean;
}

export interface IntegerRange {
  readonly min: bigint;
  readonly max: bigint;
  /** Numbers between these are in range for certain, which spares a bigint. */
  readonly safeMin: number;
  readonly safeMax: number;
}

/** What the parser takes for a field: any of the forms that are given. */
export interface FieldType {
  readonly integers: IntegerRange | "any" | undefined;
  readonly words: WordFamily | undefined;
  /** Words and integers can be joined with `|`. */
  readonly joinable: boolean;
  readonly text: "any" | "non-empty" | undefined;
  /** A node, a `!"string"` or a typed constant. */
  readonly metadata: "nullable" | "non-null" | undefined;
  /** `{...}` */
  readonly list: boolean;
  readonly referent: Referent | undefined;
  readonly required: boolean;
  readonly versions: VersionRange;
}

/** A field that has changed lists each of its types. */
export type FieldTypes = Readonly<Record<string, FieldType | readonly FieldType[]>>;

/** All types have one shape, which a spread would not give them. */
export function fieldType(forms: Partial<FieldType>): FieldType {
  const { integers, words, joinable = false, text, metadata, list = false, referent, required = false } = forms;
  return { integers, words, joinable, text, metadata, list, referent, required, versions: forms.versions ?? {} };
}

export function between(min: bigint, max: bigint): IntegerRange {
  const safe = Number.MAX_SAFE_INTEGER;
  return { min, max, safeMin: Math.max(Number(min), -safe), safeMax: Math.min(Number(max), safe) };
}

export function unsignedRange(bits: number): IntegerRange {
  return between(0n, (1n << BigInt(bits)) - 1n);
}

export function signedRange(bits: number): IntegerRange {
  return between(-(1n << BigInt(bits - 1)), (1n << BigInt(bits - 1)) - 1n);
}

export function unsigned(bits: number): FieldType {
  return fieldType({ integers: unsignedRange(bits) });
}

/** One of a family's words, or its number up to `max`. */
export function word(words: WordFamily, max?: number): FieldType {
  return fieldType({ words, integers: max === undefined ? undefined : between(0n, BigInt(max)) });
}

export function reference(referent?: Referent): FieldType {
  return fieldType({ metadata: "nullable", referent });
}

export function required(type: FieldType): FieldType {
  return fieldType({ ...type, required: true });
}

export function during(versions: VersionRange, type: FieldType): FieldType {
  return fieldType({ ...type, versions });
}

export function referent(description: string, kinds: readonly string[]): Referent {
  return { description, kinds: new Set(kinds), items: undefined, needed: false };
}

export function only(kind: string): Referent {
  return referent(`a \`!${kind}\``, [kind]);
}

export function needed({ description, kinds, items }: Referent): Referent {
  return { description, kinds, items, needed: true };
}

export function tupleOf(items?: Referent): Referent {
  return { description: "a tuple", kinds: new Set(["tuple"]), items, needed: false };
}
