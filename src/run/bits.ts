// Between values and their bits, as `bitcast` and memory need it.
import { packLanes, unpackLanes, type ByteOrder } from "../semantics/bytes.js";
import type { AddressSpace } from "./memory/addresses.js";
import type { Bits } from "./memory/contents.js";
import type { FloatShape, ScalarShape, VectorShape } from "./shapes.js";
import { Indeterminate, Pointer, scalarIn, toInteger, toUnsigned } from "./values.js";
import type { Float, Scalar, Value } from "./values.js";

type Format = FloatShape["format"];

const view = new DataView(new ArrayBuffer(8));

export function floatToBits(value: Float, format: Format): bigint {
  if (typeof value === "bigint") return value;
  if (format === "double") {
    view.setFloat64(0, value);
    return view.getBigUint64(0);
  }
  view.setFloat32(0, value);
  return BigInt(view.getUint32(0));
}

export function floatFromBits(bits: bigint, format: Format): Float {
  if (format !== "double" && format !== "float") return bits;
  view.setBigUint64(0, bits);
  const value = format === "double" ? view.getFloat64(0) : view.getFloat32(4);
  return Number.isNaN(value) ? bits : value;
}

/** A number as a `float` or `double`. Every NaN becomes the positive quiet one. */
export function toFloat(value: number, format: "float" | "double"): Float {
  if (Number.isNaN(value)) return format === "double" ? 0x7ff8n << 48n : 0x7fc00000n;
  return format === "double" ? value : Math.fround(value);
}

/** A `float` or `double` as a number. */
export function toNumber(value: Float): number {
  return typeof value === "number" ? value : NaN;
}

export class BitCodec {
  constructor(
    private readonly addresses: AddressSpace,
    private readonly littleEndian: boolean,
  ) {}

  scalarBits(shape: ScalarShape, value: Scalar): bigint {
    if (value instanceof Pointer) return toUnsigned(this.addresses.toInteger(value), shape.bits);
    return shape.kind === "float" ? floatToBits(value, shape.format) : toUnsigned(value, shape.bits);
  }

  /** @param bits may have further bits above those of the shape */
  scalarFrom(shape: ScalarShape, bits: bigint): Scalar {
    if (shape.kind !== "float") return toInteger(bits, shape.bits);
    return floatFromBits(BigInt.asUintN(shape.bits, bits), shape.format);
  }

  encode(shape: ScalarShape | VectorShape, value: Value): Bits {
    if (shape.kind !== "vector") {
      const bits = this.scalarBits(shape, scalarIn(value));
      if (!(value instanceof Indeterminate)) return { bits, unknownBits: 0n, origin: undefined };
      return { bits, unknownBits: BigInt.asUintN(shape.bits, value.unknownBits), origin: value.origin };
    }
    const lanes = (value as readonly Value[]).map((element) => this.encode(shape.element, element));
    const pack = (part: "bits" | "unknownBits"): bigint =>
      packLanes(
        lanes.map((lane) => lane[part]),
        shape.element.bits,
        this.byteOrder,
      );
    const origin = lanes.find((lane) => lane.origin)?.origin;
    return { bits: pack("bits"), unknownBits: origin ? pack("unknownBits") : 0n, origin };
  }

  decode(shape: ScalarShape | VectorShape, { bits, unknownBits, origin }: Bits): Value {
    if (shape.kind === "vector") {
      const { length, element } = shape;
      const unpack = (packed: bigint): bigint[] =>
        unpackLanes(BigInt.asUintN(length * element.bits, packed), length, element.bits, this.byteOrder);
      const unknownLanes = unpack(unknownBits);
      return unpack(bits).map((lane, index) =>
        this.decode(element, { bits: lane, unknownBits: unknownLanes[index]!, origin }),
      );
    }
    const scalar = this.scalarFrom(shape, bits);
    const unknown = origin ? BigInt.asIntN(shape.bits, unknownBits) : 0n;
    return unknown === 0n ? scalar : new Indeterminate(scalar, unknown, origin!);
  }

  private get byteOrder(): ByteOrder {
    return this.littleEndian ? "little" : "big";
  }
}
