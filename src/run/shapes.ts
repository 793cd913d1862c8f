// A type with all that the data layout says about it, worked out once.
import { likelyLayoutOf, type Layout } from "../model/layout/layout.js";
import type { FloatType, Module, Type } from "../model/index.js";
import { longBitsOn } from "../semantics/format-strings/conversions.js";
import { Unsupported } from "./endings.js";
import { quoteType } from "./wording.js";

interface Sized {
  readonly type: Type;
  /** The bytes that a load or store touches. */
  readonly size: number;
  /** The distance between neighbours in an array. */
  readonly stride: number;
  readonly alignment: number;
}

export interface IntegerShape extends Sized {
  readonly kind: "integer" | "pointer";
  readonly bits: number;
}

export interface FloatShape extends Sized {
  readonly kind: "float";
  readonly bits: number;
  readonly format: FloatType["format"];
}

export type ScalarShape = IntegerShape | FloatShape;

export interface VectorShape extends Sized {
  readonly kind: "vector";
  readonly element: ScalarShape;
  readonly length: number;
}

export interface ArrayShape extends Sized {
  readonly kind: "array";
  readonly element: Shape;
  readonly length: number;
}

export interface StructShape extends Sized {
  readonly kind: "struct";
  readonly members: readonly Shape[];
  readonly offsets: readonly number[];
}

export type Shape = ScalarShape | VectorShape | ArrayShape | StructShape;

/** Shapes and values are walked by recursion, and named structs can nest without any limit. */
const deepestNesting = 500;

/** The machine that a program is written for. */
export class Target {
  /** Empty if the program names none. It then runs as on x86-64 Linux. */
  readonly triple: string;
  readonly layout: Layout;
  readonly isX86: boolean;
  readonly littleEndian: boolean;
  readonly pointerBits: number;
  /** Of C's `long`. */
  readonly longBits: number;
  private readonly shapes = new Map<Type, Shape>();

  constructor(module: Pick<Module, "triple" | "dataLayout" | "llvmVersion">) {
    this.triple = module.triple ?? "";
    this.isX86 = /^(x86_64|amd64|i[3-9]86|$)/.test(this.triple);
    this.layout = likelyLayoutOf(module);
    this.littleEndian = this.layout.byteOrder === "little";
    this.pointerBits = this.layout.bitsOf({ kind: "pointer", addressSpace: 0, pointee: undefined });
    this.longBits = longBitsOn(this.triple, this.pointerBits);
  }

  /** @throws Unsupported for a type without a fixed size */
  shapeOf(type: Type, depth = 0): Shape {
    let shape = this.shapes.get(type);
    if (!shape) this.shapes.set(type, (shape = this.measure(type, depth)));
    return shape;
  }

  private measure(type: Type, depth: number): Shape {
    const { layout } = this;
    if (depth > deepestNesting) throw new Unsupported(`a type that is nested more than ${deepestNesting} deep`);
    if (!layout.isSized(type)) throw new Unsupported(`the type ${quoteType(type)}`);
    const sized = {
      type,
      size: layout.storeSizeOf(type),
      stride: layout.sizeOf(type),
      alignment: layout.alignOf(type),
    };
    const inner = (part: Type): Shape => this.shapeOf(part, depth + 1);
    switch (type.kind) {
      case "integer":
      case "pointer":
        return { kind: type.kind, ...sized, bits: layout.bitsOf(type) };
      case "byte":
        // Unknown bits are followed one by one, and an address leads back to its object, so an integer loses nothing.
        return { kind: "integer", ...sized, bits: type.bits };
      case "float":
        return { kind: "float", ...sized, bits: type.bits, format: type.format };
      case "vector":
        return { kind: "vector", ...sized, element: inner(type.element) as ScalarShape, length: type.length };
      case "array":
        return { kind: "array", ...sized, element: inner(type.element), length: type.length };
      case "struct": {
        const offsets = type.members.map((_, index) => layout.offsetOf(type, index));
        return { kind: "struct", ...sized, members: type.members.map(inner), offsets };
      }
      default:
        throw new Unsupported(`the type ${quoteType(type)}`);
    }
  }
}
