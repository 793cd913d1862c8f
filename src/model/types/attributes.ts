// https://llvm.org/docs/LangRef.html#parameter-attributes and https://llvm.org/docs/LangRef.html#function-attributes
import type { Type } from "./type.js";

/** `align 8`, `dereferenceable(16)`, `allocsize(0, 1)`. The pairs of `initializes` follow one another. */
export interface IntegersAttribute {
  readonly kind: "integers";
  readonly name: string;
  readonly integers: readonly bigint[];
}

/** `byval(%Point)` */
export interface TypeAttribute {
  readonly kind: "type";
  readonly name: string;
  readonly type: Type;
}

/** `range(i32 0, 10)`, which leaves `upper` out. */
export interface RangeAttribute {
  readonly kind: "range";
  readonly name: "range";
  readonly type: Type;
  readonly lower: bigint;
  readonly upper: bigint;
}

/** `memory(read, argmem: write)` has the words `read` and `argmem: write`. Also `captures`, `nofpclass`, `uwtable`, `allockind` and `denormal_fpenv`. */
export interface WordsAttribute {
  readonly kind: "words";
  readonly name: string;
  readonly words: readonly string[];
}

/** `"frame-pointer"="all"` */
export interface StringAttribute {
  readonly kind: "string";
  readonly name: string;
  readonly value: string;
}

/** An attribute that is a bare keyword, such as `nounwind`, is that string. */
export type Attribute = string | IntegersAttribute | TypeAttribute | RangeAttribute | WordsAttribute | StringAttribute;
