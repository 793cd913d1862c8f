// The constants that have no operands.
import type { FloatFormat } from "../../llvm/keywords.js";
import { literalBits, literalNumber } from "../../semantics/floats/literals.js";
import { toSigned, wrap } from "../../semantics/integers.js";
import { latin1Of } from "../../source/bytes.js";
import { decodeText } from "../core/text.js";
import { hasIntegerLiterals } from "../types/queries.js";
import type { Type } from "../types/type.js";
import { ValueBase } from "../values/value.js";

/** https://llvm.org/docs/LangRef.html#simple-constants */
export class IntegerConstant extends ValueBase {
  readonly kind = "integer";
  /** As it was given, even if the type is too narrow for it. */
  readonly value: bigint;
  /** @internal Whether it is written `true` or `false`. */
  readonly isBoolean: boolean;

  constructor(
    readonly type: Type,
    value: number | bigint | boolean,
  ) {
    super();
    this.value = BigInt(value);
    this.isBoolean = typeof value === "boolean";
  }

  /** What the bits of the type hold, read with a sign. */
  get signed(): bigint {
    return hasIntegerLiterals(this.type) ? toSigned(this.value, this.type.bits) : this.value;
  }

  get unsigned(): bigint {
    return hasIntegerLiterals(this.type) ? wrap(this.value, this.type.bits) : this.value;
  }
}

/** @internal */
export function formatOf(type: Type): FloatFormat {
  return type.kind === "float" ? type.format : "double";
}

/** https://llvm.org/docs/LangRef.html#simple-constants */
export class FloatConstant extends ValueBase {
  readonly kind = "float";

  constructor(
    readonly type: Type,
    /** As IR spells it, which is exact: `1.5`, `0x7FF8000000000001`, `f0x3DCCCCCD`, `0xK3FFF8000000000000000`. */
    readonly literal: string,
  ) {
    super();
  }

  /** Its exact bits, as a `bitcast` to an integer gives them. */
  get bits(): bigint {
    return literalBits(this.literal, formatOf(this.type));
  }

  /** The nearest number. */
  get value(): number {
    return literalNumber(this.literal, formatOf(this.type));
  }
}

/** `c"hello\00"`: https://llvm.org/docs/LangRef.html#complex-constants */
export class StringConstant extends ValueBase {
  readonly kind = "string";

  constructor(
    readonly type: Type,
    readonly bytes: Uint8Array,
  ) {
    super();
  }

  /** The bytes as UTF-8, with the closing zero if there is one. */
  get text(): string {
    return decodeText(latin1Of(this.bytes));
  }
}

/** A constant that is one word: https://llvm.org/docs/LangRef.html#constants */
export class KeywordConstant extends ValueBase {
  constructor(
    readonly kind: "null" | "undef" | "poison" | "zeroinitializer" | "none",
    readonly type: Type,
  ) {
    super();
  }
}
