// Works out a constant expression, so that its result can be written in its place.
import { isNull, isZeroConstant } from "../../../src/analysis/values/constant-shapes.js";
import { oncePerConstant } from "../../../src/analysis/values/once-per-constant.js";
import { spellType } from "../../../src/ir/format-type.js";
import { linkageOf } from "../../../src/ir/globals.js";
import { memberAt } from "../../../src/ir/indexing.js";
import type { Operation } from "../../../src/ir/instructions.js";
import { scalarOf, type Type } from "../../../src/ir/types.js";
import { integerValue, type ConstantExpression, type Value } from "../../../src/ir/values.js";
import type { FloatFormat } from "../../../src/llvm/keywords.js";
import type { Opcode } from "../../../src/llvm/opcodes.js";
import { numberOfFloat } from "../../../src/semantics/floats/conversions.js";
import { layouts } from "../../../src/semantics/floats/formats.js";
import { literalBits } from "../../../src/semantics/floats/literals.js";
import { decimalLiteral, doubleLiteral, hexLiteral } from "../../../src/semantics/floats/spellings.js";
import { compareIntegers, toSigned } from "../../../src/semantics/integers.js";
import { sliceText } from "../../../src/source/span.js";
import { foldedType, foldScalars, type Scalar } from "./scalar-folds.js";

/** A number, a keyword, the members of a vector or aggregate, or else a value as it is written. */
type Constant = Scalar | "undef" | "zeroinitializer" | Constant[] | Value;

/** A keyword is not spelt out as more members than this. */
const mostMembers = 256;

const givesZeroFromZero = new Set<Opcode>(["mul", "and", "udiv", "sdiv", "urem", "srem", "shl", "lshr", "ashr"]);
const rightIdentities: Partial<Record<Opcode, bigint>> = {
  mul: 1n,
  udiv: 1n,
  sdiv: 1n,
  or: 0n,
  shl: 0n,
  lshr: 0n,
  ashr: 0n,
};

const evaluate = oncePerConstant((value): Constant => {
  switch (value.kind) {
    case "poison":
    case "undef":
    case "zeroinitializer":
      return value.kind;
    case "expression":
      return fold(value) ?? value;
    default:
      return value;
  }
});

/** `undef` may be any number, so it may be zero. */
function asScalar(constant: Constant, type: Type): Scalar | undefined {
  if (!foldedType(type) || Array.isArray(constant)) return undefined;
  if (constant === "undef" || constant === "zeroinitializer") return 0n;
  if (typeof constant !== "object") return constant;
  return type.kind === "float" && constant.kind === "float"
    ? literalBits(constant.text, type.format)
    : integerValue(constant);
}

function asMembers(constant: Constant, type: Type): Constant[] | undefined {
  if (Array.isArray(constant)) return constant;
  const isList = type.kind === "array" || (type.kind === "vector" && !type.scalable);
  const length = type.kind === "struct" ? type.members.length : isList ? type.length : Infinity;
  const repeated = (member: Constant): Constant[] | undefined =>
    length <= mostMembers ? Array.from({ length }, () => member) : undefined;
  if (typeof constant !== "object") return repeated(constant);
  if (constant.kind === "splat") return repeated(evaluate(constant.elements[0]!));
  if (constant.kind === "string") return [...constant.text].map((byte) => BigInt(byte.charCodeAt(0)));
  const isWrittenOut = constant.kind === "array" || constant.kind === "vector" || constant.kind.endsWith("struct");
  const elements = isWrittenOut && "elements" in constant ? constant.elements : undefined;
  return elements?.length === length ? elements.map(evaluate) : undefined;
}

/** Without the casts and offsets that are sure to leave an address as it is. A change of address space may not. */
function certainAddress(pointer: Value): Value {
  if (pointer.kind !== "expression") return pointer;
  const { opcode, operands } = pointer.operation;
  const addsNothing = opcode === "getelementptr" && operands.slice(1).every((index) => isZeroConstant(index) === true);
  return opcode === "bitcast" || addsNothing ? certainAddress(operands[0]!) : pointer;
}

/** An address equals itself, and in the usual address space that of a global is not null. */
function comparePointers(predicate: string, [left, right]: readonly Constant[]): Constant | undefined {
  const [first, second] = [left, right].map((side) => {
    if (typeof side !== "object" || Array.isArray(side)) return undefined;
    const base = certainAddress(side);
    return isNull(side) ? null : base.kind === "global" && base.type.kind === "pointer" ? base.target : undefined;
  });
  if (first === undefined || second === undefined) return undefined;
  if (first === second) return BigInt(compareIntegers(predicate, 0n, 0n, 1));
  const global = (first ?? second)!;
  const isAboveNull = global.kind !== "alias" && linkageOf(global) !== "extern_weak" && global.type.addressSpace === 0;
  if ((first && second) || !isAboveNull || predicate[0] === "s") return undefined;
  return BigInt(compareIntegers(predicate, first ? 1n : 0n, second ? 1n : 0n, 1));
}

function foldLane(operation: Operation, inputs: readonly Constant[]): Constant | undefined {
  const { opcode, operands, predicate } = operation;
  const from = scalarOf(operands[0]!.type);
  const [left, right] = inputs.map((input) => asScalar(input, from));
  if (opcode === "select") return left === undefined || left === "poison" ? left : inputs[left ? 1 : 2];
  if (inputs.length === 1) return left === undefined ? undefined : foldScalars(operation, [left]);
  if (operands[0]!.type !== operands[1]!.type) return undefined;
  if (predicate && from.kind === "pointer") return comparePointers(predicate.text, inputs);
  if (left !== undefined && right !== undefined) return foldScalars(operation, [left, right]);
  if (left === 0n && givesZeroFromZero.has(opcode)) return 0n;
  if (right === 0n && (opcode === "mul" || opcode === "and")) return 0n;
  return right !== undefined && right === rightIdentities[opcode] ? inputs[0] : undefined;
}

function extract(aggregate: Constant, type: Type, path: readonly bigint[]): Constant | undefined {
  let [member, memberType]: [Constant | undefined, Type | undefined] = [aggregate, type];
  for (const index of path) {
    if (member === undefined || !memberType) return undefined;
    if (typeof member !== "string") member = asMembers(member, memberType)?.[Number(index)];
    memberType = memberAt(memberType, index);
  }
  return member;
}

/** The indices are a flat list, whose length only this bounds. */
const deepestInsertion = 64;

function insert(aggregate: Constant, type: Type, path: readonly bigint[], value: Value): Constant | undefined {
  if (path.length === 0) return value.type === type ? evaluate(value) : undefined;
  const [index, members, memberType] = [Number(path[0]), asMembers(aggregate, type), memberAt(type, path[0]!)];
  if (!members || !memberType || path.length > deepestInsertion) return undefined;
  const member = insert(members[index]!, memberType, path.slice(1), value);
  return member === undefined ? undefined : members.with(index, member);
}

function fold({ operation, type }: ConstantExpression): Constant | undefined {
  const { opcode, operands, details } = operation;
  const first = operands[0]!;
  if (type !== operation.type || opcode === "getelementptr" || opcode.endsWith("element")) return undefined;
  if (opcode === "shufflevector" || opcode === "bitcast") return undefined;
  if (opcode === "ptrtoint") return first.kind === "null" && foldedType(type) ? 0n : undefined;
  const path = details.indices.map(({ integer }) => integer);
  if (opcode === "extractvalue") return extract(evaluate(first), first.type, path);
  if (opcode === "insertvalue") return insert(evaluate(first), first.type, path, operands[1]!);
  const inputs = operands.map(evaluate);
  if (first.type.kind !== "vector") return foldLane(operation, inputs);
  const lanes = inputs.map((input, index) => asMembers(input, operands[index]!.type));
  if (type.kind !== "vector" || lanes.some((each) => each?.length !== type.length)) return undefined;
  const results = lanes[0]!.map((_, lane) =>
    foldLane(
      operation,
      lanes.map((each) => each![lane]!),
    ),
  );
  return results.includes(undefined) ? undefined : (results as Constant[]);
}

function spellFloat(bits: bigint, format: FloatFormat): string {
  const value = numberOfFloat(format, bits);
  if (Number.isNaN(value) || layouts[format].width > 64) return hexLiteral(bits, format);
  return /^[-\d.]{1,12}$/.test(String(value)) ? decimalLiteral(value)! : doubleLiteral(value);
}

function spell(constant: Constant, type: Type, source: Uint8Array): string | undefined {
  if (typeof constant === "string") return constant;
  if (typeof constant === "bigint") {
    if (type.kind === "float") return spellFloat(constant, type.format);
    const bits = type.kind === "integer" ? type.bits : 0;
    return String(bits === 1 ? constant === 1n : toSigned(constant, bits));
  }
  if (!Array.isArray(constant)) return sliceText(source, constant);
  const members = constant.map((member, index) => {
    const memberType = type.kind === "vector" ? type.element : memberAt(type, BigInt(index));
    const [typeText, text] = memberType ? [spellType(memberType), spell(member, memberType, source)] : [];
    return typeText && text && `${typeText} ${text}`;
  });
  if (members.includes(undefined)) return undefined;
  const list = members.join(", ");
  if (type.kind !== "struct") return type.kind === "vector" ? `<${list}>` : `[${list}]`;
  return type.packed ? `<{ ${list} }>` : `{ ${list} }`;
}

/** The text of an expression's result, without its type. Undefined if it depends on an address. */
export function expressionResult(expression: ConstantExpression, source: Uint8Array): string | undefined {
  const result = fold(expression);
  return result === undefined ? undefined : spell(result, expression.type, source);
}
