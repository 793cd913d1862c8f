// Faults of a model that its text does not show for what they are. The printer notes them for `check`.
import { toSigned, wrap } from "../../semantics/integers.js";
import { literalNumber } from "../../semantics/floats/literals.js";
import { mayBeRounded } from "../core/rounded.js";
import type { Type } from "../types/type.js";
import type { Value } from "../values/value.js";
import { spellInteger } from "./spelling.js";

export interface Slip {
  readonly rule: "constant-type" | "literal-overflow";
  /** Whether the text is right all the same, so that a warning is enough. */
  readonly isHarmless?: boolean;
  /** The printed text at fault. */
  readonly text: string;
  readonly message: string;
  readonly help: string;
}

export type NoteSlip = (slip: Slip) => void;

function isScalar({ kind }: Type): boolean {
  return kind === "integer" || kind === "float" || kind === "pointer";
}

/** Whether LLVM reads the text of a constant as the same value under another type. */
export function keepsValueAs(constant: Value, other: Type): boolean {
  const { type } = constant;
  switch (constant.kind) {
    case "integer": {
      if (other.kind !== "integer" || constant.isBoolean) return false;
      const { value, signed } = constant;
      return signed === value && (toSigned(value, other.bits) === value || wrap(value, other.bits) === value);
    }
    case "float": {
      const { literal, value } = constant;
      // One with many digits was likely rounded to its own type, as 0.1 is to a `float`.
      const isShortDecimal = !literal.includes("x") && Number(value.toPrecision(7)) === value;
      const readsDecimals = other.kind === "float" && other.bits <= 64;
      return isShortDecimal && readsDecimals && literalNumber(literal, other.format) === value;
    }
    case "null":
      return other.kind === "pointer";
    case "zeroinitializer":
    case "undef":
    case "poison":
      return isScalar(type) && isScalar(other);
    case "struct":
      return (
        type.kind === "struct" &&
        other.kind === "struct" &&
        type.packed === other.packed &&
        type.members.length === other.members.length &&
        type.members.every((member, index) => member === other.members[index])
      );
    default:
      return false;
  }
}

export function mistypedConstant(text: string, type: string, placeType: string, isHarmless: boolean): Slip {
  return {
    rule: "constant-type",
    isHarmless,
    text,
    message: `a constant of the type \`${type}\` stands where \`${placeType}\` belongs`,
    help: `make the constant with the type \`${placeType}\`, or give a plain number, which takes the type of its place`,
  };
}

/** Notes a number that is past 2 ** 53, and nothing else. */
export function noteIfRounded(note: NoteSlip, number: unknown): void {
  if (!mayBeRounded(number)) return;
  const text = spellInteger(number);
  note({
    rule: "literal-overflow",
    text,
    message: `\`${text}\` was given as a number, which JavaScript may have rounded since it is past 2 ** 53`,
    help: "give a bigint, such as `2n ** 63n - 1n`",
  });
}
