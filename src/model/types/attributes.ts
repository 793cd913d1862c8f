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

/** Makes the attributes that have arguments. */
export const attribute = {
  integers(name: string, ...integers: (number | bigint)[]): IntegersAttribute {
    return { kind: "integers", name, integers: integers.map(BigInt) };
  },

  type(name: string, type: Type): TypeAttribute {
    return { kind: "type", name, type };
  },

  range(type: Type, lower: number | bigint, upper: number | bigint): RangeAttribute {
    return { kind: "range", name: "range", type, lower: BigInt(lower), upper: BigInt(upper) };
  },

  words(name: string, ...words: string[]): WordsAttribute {
    return { kind: "words", name, words };
  },

  string(name: string, value = ""): StringAttribute {
    return { kind: "string", name, value };
  },
} as const;
