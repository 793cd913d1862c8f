// Constants as the bytes that they are in memory, and back.
import { bitsOfBytes, bytesOfBits, packLanes, unpackLanes, type ByteOrder } from "../../semantics/bytes.js";
import type { NumberType } from "../../semantics/casts.js";
import { hexLiteral } from "../../semantics/floats/spellings.js";
import { toSigned, wrap } from "../../semantics/integers.js";
import type { Constant } from "../constants/compounds.js";
import { constant } from "../constants/make.js";
import { bottomUp } from "../core/bottom-up.js";
import { Cast } from "../instructions/arithmetic.js";
import { types } from "../types/make.js";
import { hasIntegerLiterals, memberOf } from "../types/queries.js";
import type { Type } from "../types/type.js";
import type { Value } from "../values/value.js";
import { assertFilled, forEachPiece, type Offsets } from "./pieces.js";

/** Gives the number for an address or a constant expression, which lies at an offset among the bytes. */
type Resolver = (part: Constant, offset: number) => number | bigint | undefined;

interface Measures extends Offsets {
  readonly byteOrder: ByteOrder;
  bitsOf(type: Type): number;
  storeSizeOf(type: Type): number;
}

function numberTypeOf(type: Type, layout: Measures): NumberType {
  return type.kind === "float" ? type.format : layout.bitsOf(type);
}

function scalarBits(
  scalar: Value,
  layout: Measures,
  offset: number,
  resolve: Resolver | undefined,
): bigint | undefined {
  const { kind, type } = scalar;
  if (kind === "null" || kind === "zeroinitializer" || kind === "undef" || kind === "poison") return 0n;
  if (scalar.kind === "integer" && hasIntegerLiterals(type)) return scalar.unsigned;
  if (scalar.kind === "float" && type.kind === "float") return scalar.bits;
  if (!("slots" in scalar) || "isTerminator" in scalar || "elements" in scalar) {
    throw new TypeError(`\`${String(scalar)}\` is not a constant of its type`);
  }
  const operation = scalar.kind === "expression" ? scalar.operation : undefined;
  const address = operation?.kind === "cast" && operation.opcode === "inttoptr" ? operation.value : undefined;
  const given = address?.kind === "integer" ? address.unsigned : resolve?.(scalar, offset);
  return given === undefined ? undefined : wrap(BigInt(given), layout.bitsOf(type));
}

function pieceBits(piece: Value, layout: Measures, offset: number, resolve: Resolver | undefined): bigint | undefined {
  const { type } = piece;
  if (piece.kind === "vector") assertFilled(piece);
  if (type.kind !== "vector" || (piece.kind !== "vector" && piece.kind !== "splat")) {
    return scalarBits(piece, layout, offset, resolve);
  }
  const width = layout.bitsOf(type.element);
  const elements = piece.kind === "splat" ? new Array<Value>(type.length).fill(piece.value) : piece.operands;
  const lanes = elements.map((lane, index) =>
    scalarBits(lane, layout, offset + Math.floor((index * width) / 8), resolve),
  );
  return lanes.every((lane) => lane !== undefined) ? packLanes(lanes, width, layout.byteOrder) : undefined;
}

/** @internal */
export function bytesOfConstant(root: Value, layout: Measures, resolve: Resolver | undefined): Uint8Array | undefined {
  const bytes = new Uint8Array(layout.sizeOf(root.type));
  let isKnown = true;
  forEachPiece(root, layout, (piece, offset) => {
    if (piece.kind === "string") {
      const held = piece.bytes;
      if (held.length === layout.sizeOf(piece.type)) return bytes.set(held, offset);
      throw new TypeError(`the ${held.length} bytes of the string do not fit its type \`${String(piece.type)}\``);
    }
    const bits = pieceBits(piece, layout, offset, resolve);
    if (bits === undefined) isKnown = false;
    else bytes.set(bytesOfBits(bits, numberTypeOf(piece.type, layout), layout.byteOrder), offset);
  });
  return isKnown ? bytes : undefined;
}

function scalarOfBits(type: Type, bits: bigint, layout: Measures): Constant {
  if (type.kind === "float") return constant.float(type, hexLiteral(bits, type.format));
  if (hasIntegerLiterals(type)) return constant.int(type, type.bits === 1 ? bits : toSigned(bits, type.bits));
  if (type.kind !== "pointer") throw new TypeError(`no constant of the type \`${String(type)}\` is made of bytes`);
  if (bits === 0n) return constant.null(type);
  return constant.expression(new Cast("inttoptr", constant.int(types.integer(layout.bitsOf(type)), bits), type));
}

interface Place {
  readonly type: Type;
  readonly offset: number;
  parts?: readonly Place[];
}

/** @internal */
export function constantOfBytes(root: Type, bytes: Uint8Array, start: number, layout: Measures): Constant {
  const size = layout.storeSizeOf(root);
  if (start < 0 || start + size > bytes.length) {
    throw new TypeError(
      `\`${String(root)}\` takes ${size} bytes from offset ${start}, but there are only ${bytes.length}`,
    );
  }
  const partsOf = (place: Place): readonly Place[] => {
    const { type, offset } = place;
    const length = type.kind === "struct" ? type.members.length : type.kind === "array" ? type.length : 0;
    const partAt = (index: number): Place => ({
      type: memberOf(type, index)!,
      offset: offset + layout.offsetOf(type, index),
    });
    return (place.parts = Array.from({ length }, (_, index) => partAt(index)));
  };
  const made = new Map<Place, Constant>();
  return bottomUp({ type: root, offset: start }, made, partsOf, ({ type, offset, parts }: Place) => {
    if (type.kind === "array" || type.kind === "struct")
      return constant[type.kind](
        type,
        parts!.map((part) => made.get(part)!),
      );
    const bits = bitsOfBytes(bytes, offset, numberTypeOf(type, layout), layout.byteOrder);
    if (type.kind !== "vector") return scalarOfBits(type, bits, layout);
    const lanes = unpackLanes(bits, type.length, layout.bitsOf(type.element), layout.byteOrder);
    return constant.vector(
      type,
      lanes.map((lane) => scalarOfBits(type.element, lane, layout)),
    );
  });
}
