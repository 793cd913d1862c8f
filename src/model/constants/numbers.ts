// Makes constants of JavaScript's numbers.
import { literalBits } from "../../semantics/floats/literals.js";
import { hexLiteral, nearestLiteral } from "../../semantics/floats/spellings.js";
import { anInteger, demand, describe } from "../core/demands.js";
import { mayBeRounded, noteRounded } from "../core/rounded.js";
import { types } from "../types/make.js";
import { hasIntegerLiterals, scalarOf } from "../types/queries.js";
import type { Type } from "../types/type.js";
import { typeOf, type Value } from "../values/value.js";
import { AggregateConstant, WrapperConstant } from "./compounds.js";
import { FloatConstant, formatOf, IntegerConstant } from "./scalars.js";

/** A value, or a number where its place tells which type it needs. */
export type Operand = Value | number | bigint;

/** Digits as a lexer leaves them will do too, since `BigInt` reads them exactly. */
const digits = /^\s*([-+]?\d+|0x[\da-f]+|0o[0-7]+|0b[01]+)\s*$/i;

/** @internal */
export function integerConstant(type: Type, value: number | bigint | boolean): IntegerConstant {
  const isWrittenOut = typeof value === "boolean" || (typeof value === "string" && digits.test(value));
  if (!isWrittenOut) demand(value, anInteger, "the value of an integer constant");
  const made = new IntegerConstant(type, value);
  return mayBeRounded(value) ? noteRounded(made, [value]) : made;
}

/** @internal */
export function floatConstant(type: Type, value: number | bigint | string): FloatConstant {
  const format = formatOf(type);
  if (typeof value === "string" && value !== "") return new FloatConstant(type, value);
  if (typeof value !== "number" && typeof value !== "bigint") {
    throw new TypeError(`the value of a float constant is a number or a literal of IR, not ${describe(value)}`);
  }
  // By way of a number, a large bigint would be rounded twice.
  const isLarge = typeof value === "bigint" && !Number.isSafeInteger(Number(value));
  const literal = isLarge
    ? hexLiteral(literalBits(`${value}.0`, format), format)
    : nearestLiteral(Number(value), format);
  return new FloatConstant(type, literal);
}

/** @internal */
export function isNumber(operand: Operand): operand is number | bigint {
  return typeof operand === "number" || typeof operand === "bigint";
}

/** @internal @param type undefined where the place of the operand does not give it one */
export function valueOf(operand: Operand, type: Type | undefined): Value {
  if (!isNumber(operand)) return operand;
  if (!type) throw new TypeError(`nothing here gives ${operand} a type: use \`constant.int\` or \`constant.float\``);
  const scalar = scalarOf(type);
  if (scalar.kind !== "float" && !hasIntegerLiterals(scalar)) {
    throw new TypeError(`the number ${operand} stands where a value of the type \`${String(type)}\` belongs`);
  }
  const made = scalar.kind === "float" ? floatConstant(scalar, operand) : integerConstant(scalar, operand);
  if (type.kind !== "vector") return made;
  // Older versions of LLVM have no `splat`.
  return type.scalable
    ? new WrapperConstant("splat", type, made)
    : new AggregateConstant("vector", type, new Array<Value>(type.length).fill(made));
}

/** @internal Two operands of one type, either of which may give it to the other. */
export function sameTyped(left: Operand, right: Operand): [Value, Value] {
  if (!isNumber(left)) return [left, valueOf(right, typeOf(left))];
  return [valueOf(left, isNumber(right) ? undefined : typeOf(right)), right as Value];
}

/** @internal An index or a count is an `i32`, as a struct needs it, unless it is too large. */
export function indexValue(index: Operand): Value {
  return isNumber(index) ? integerConstant(Math.abs(Number(index)) >= 2 ** 31 ? types.i64 : types.i32, index) : index;
}
