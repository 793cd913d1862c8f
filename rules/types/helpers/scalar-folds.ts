// Operations on one number. An integer is its bits as an unsigned `bigint`, and a float is a `number`.
import { binaryFolds } from "../../../src/analysis/values/folding.js";
import type { Type } from "../../../src/ir/types.js";
import type { Opcode } from "../../../src/llvm/opcodes.js";
import { narrowFormats, roundTo } from "./narrow-floats.js";

export type Scalar = bigint | number | "poison";

/** Wider results are too long to write. */
const widestInteger = 4096;

/** Whether values of a type are held here without loss. */
export function isFoldable(type: Type): boolean {
  if (type.kind === "integer") return type.bits > 0 && type.bits <= widestInteger;
  return type.kind === "float" && (type.format === "double" || type.format in narrowFormats);
}

function bitsOf(type: Type): number {
  return type.kind === "integer" || type.kind === "float" ? type.bits : 0;
}

function rounded(value: number, type: Type): number {
  const format = type.kind === "float" ? narrowFormats[type.format] : undefined;
  return format ? roundTo(format, value) : value;
}

const floatFolds: Partial<Record<Opcode, (left: number, right: number) => number>> = {
  fadd: (left, right) => left + right,
  fsub: (left, right) => left - right,
  fmul: (left, right) => left * right,
  fdiv: (left, right) => left / right,
  frem: (left, right) => left % right,
};

export function foldBinary(opcode: Opcode, left: Scalar, right: Scalar, type: Type): Scalar | undefined {
  if (left === "poison" || right === "poison") return "poison";
  if (typeof left === "number" || typeof right === "number") {
    const result = floatFolds[opcode]?.(Number(left), Number(right));
    return result === undefined ? undefined : rounded(result, type);
  }
  const [fold, bits] = [binaryFolds[opcode], bitsOf(type)];
  if (!fold) return undefined;
  const result = fold(left, right, (unsigned) => BigInt.asIntN(bits, unsigned), BigInt(bits));
  return result === undefined ? "poison" : BigInt.asUintN(bits, result);
}

const relations: Readonly<Record<string, (left: bigint | number, right: bigint | number) => boolean>> = {
  eq: (left, right) => left === right,
  ne: (left, right) => left !== right,
  gt: (left, right) => left > right,
  ge: (left, right) => left >= right,
  lt: (left, right) => left < right,
  le: (left, right) => left <= right,
};

function compareFloats(predicate: string, left: number, right: number): boolean | undefined {
  if (predicate === "true" || predicate === "false") return predicate === "true";
  if (Number.isNaN(left) || Number.isNaN(right)) return predicate[0] === "u";
  return predicate === "ord" || predicate === "uno"
    ? predicate === "ord"
    : relations[predicate.slice(1)]?.(left, right);
}

export function foldComparison(predicate: string, left: Scalar, right: Scalar, type: Type): Scalar | undefined {
  if (left === "poison" || right === "poison") return "poison";
  const read = (bits: bigint): bigint => (predicate[0] === "s" ? BigInt.asIntN(bitsOf(type), bits) : bits);
  const holds =
    typeof left === "bigint" && typeof right === "bigint"
      ? relations[predicate.slice(-2)]?.(read(left), read(right))
      : compareFloats(predicate, Number(left), Number(right));
  return holds === undefined ? undefined : BigInt(holds);
}

/** An integer as a `double` that a narrower format rounds as it would the integer: a lost bit shows in the last one kept. */
function withStickyBit(value: bigint): number {
  if (value < 0n) return -withStickyBit(-value);
  const lost = BigInt(Math.max(value.toString(2).length - 53, 0));
  const kept = value >> lost;
  return Number((kept << lost === value ? kept : kept | 1n) << lost);
}

function castInteger(opcode: Opcode, bits: bigint, from: Type, to: Type): Scalar | undefined {
  const value = opcode === "sext" || opcode === "sitofp" ? BigInt.asIntN(bitsOf(from), bits) : bits;
  if (to.kind === "integer") {
    const fits = opcode === "trunc" ? to.bits < bitsOf(from) : /^[sz]ext$/.test(opcode) && to.bits > bitsOf(from);
    return fits ? BigInt.asUintN(to.bits, value) : undefined;
  }
  if (!/^[su]itofp$/.test(opcode)) return undefined;
  return bitsOf(to) === 64 ? Number(value) : rounded(withStickyBit(value), to);
}

function castFloat(opcode: Opcode, value: number, from: Type, to: Type): Scalar | undefined {
  if (to.kind !== "integer") {
    const fits = opcode === "fptrunc" ? bitsOf(to) < bitsOf(from) : opcode === "fpext" && bitsOf(to) > bitsOf(from);
    return fits ? rounded(value, to) : undefined;
  }
  if (opcode !== "fptosi" && opcode !== "fptoui") return undefined;
  if (!Number.isFinite(value)) return "poison";
  const whole = BigInt(Math.trunc(value));
  const bits = BigInt.asUintN(to.bits, whole);
  return (opcode === "fptosi" ? BigInt.asIntN(to.bits, whole) : bits) === whole ? bits : "poison";
}

export function foldCast(opcode: Opcode, value: Scalar, from: Type, to: Type): Scalar | undefined {
  if (!isFoldable(to)) return undefined;
  if (value === "poison") return value;
  return typeof value === "bigint" ? castInteger(opcode, value, from, to) : castFloat(opcode, value, from, to);
}
