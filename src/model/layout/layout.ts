import type { DataLayout } from "../../analysis/types/data-layout.js";
import { likelyLayout } from "../../analysis/types/likely-layout.js";
import { defaultLayout, findPlatform } from "../../llvm/targets/platforms.js";
import { defaultVersion } from "../../llvm/version.js";
import type { Constant } from "../constants/compounds.js";
import { aByteArray, aType, aValue, aWholeNumber, demand } from "../core/demands.js";
import { readOptions } from "../core/options.js";
import type { ReadOnly } from "../core/read-only.js";
import { assertVersion } from "../core/version.js";
import type { ModuleOptions } from "../structure/module.js";
import { memberOf } from "../types/queries.js";
import type { Type } from "../types/type.js";
import type { Value } from "../values/value.js";
import { bytesOfConstant, constantOfBytes } from "./bytes.js";
import { TreeTypes } from "./tree-types.js";

/** A module, or only these properties of one. */
export type Target = Pick<ModuleOptions, "dataLayout" | "triple" | "llvmVersion">;

/**
 * Sizes, alignments and offsets in bytes: https://llvm.org/docs/LangRef.html#data-layout. The methods throw a
 * `TypeError` for a type that `isSized` refuses. A struct keeps the body that it had when it was first asked about.
 */
export class Layout {
  /** The string that it goes by. Undefined where neither a layout nor a triple was given. */
  readonly dataLayout: string | undefined;
  /** Whether the lowest or the highest byte of a number comes first in memory. */
  readonly byteOrder: "little" | "big";
  private readonly types: TreeTypes;
  private readonly sizes: DataLayout;

  /** @internal */
  constructor(dataLayout: string | undefined) {
    this.dataLayout = dataLayout;
    this.byteOrder =
      dataLayout?.split("-").findLast((entry) => entry === "e" || entry === "E") === "E" ? "big" : "little";
    this.types = new TreeTypes({ dataLayout, llvmVersion: defaultVersion, typedPointers: false });
    this.sizes = likelyLayout(this.types.parsed);
  }

  /** False for `void`, a function, an opaque struct, a scalable vector and the like. */
  isSized(type: ReadOnly<Type>): boolean {
    return this.sizes.allocSize(this.treeOf(type)) !== undefined;
  }

  /** C's `sizeof`: the distance between neighbours in an array. */
  sizeOf(type: ReadOnly<Type>): number {
    return this.measure("allocSize", type);
  }

  /** What a store may overwrite. */
  storeSizeOf(type: ReadOnly<Type>): number {
    return this.measure("storeSize", type);
  }

  /** In bits, without padding at the end of a scalar: 1 for `i1`. */
  bitsOf(type: ReadOnly<Type>): number {
    return this.measure("sizeInBits", type);
  }

  alignOf(type: ReadOnly<Type>): number {
    return this.measure("abiAlignment", type);
  }

  preferredAlignOf(type: ReadOnly<Type>): number {
    return this.measure("preferredAlignment", type);
  }

  /** Of a member of a struct or an element of an array. Each further index goes one level deeper. */
  offsetOf(type: ReadOnly<Type>, ...indices: number[]): number {
    let outer = type as Type;
    let offset = 0;
    this.sizeOf(outer);
    for (const index of indices) {
      const inner = memberOf(outer, demand(index, aWholeNumber, "an index"));
      if (!inner) throw new TypeError(`\`${String(outer)}\` has no member ${index}`);
      const struct = this.types.toTree(outer);
      offset += struct.kind === "struct" ? this.sizes.memberOffset(struct, index)! : index * this.sizeOf(inner);
      outer = inner;
    }
    return offset;
  }

  /**
   * The `sizeOf` bytes that a constant is in memory. Padding, `undef` and `poison` are zeros.
   * @param resolve gives the number for each address and constant expression in it, which only a linker knows
   * @returns undefined if such a part has no number
   */
  bytesOf(
    constant: ReadOnly<Value>,
    resolve?: (part: Constant, offset: number) => number | bigint | undefined,
  ): Uint8Array | undefined {
    return bytesOfConstant(demand(constant as Value, aValue, "what `bytesOf` takes"), this, resolve);
  }

  /** The constant that a `load` of a type reads from bytes. */
  constantOf(type: ReadOnly<Type>, bytes: Uint8Array, offset = 0): Constant {
    demand(bytes, aByteArray, "the second argument of `constantOf`");
    return constantOfBytes(type as Type, bytes, demand(offset, aWholeNumber, "an offset"), this);
  }

  private treeOf(type: ReadOnly<Type>): ReturnType<TreeTypes["toTree"]> {
    return this.types.toTree(demand(type as Type, aType, "what is measured"));
  }

  private measure(
    property: "allocSize" | "storeSize" | "sizeInBits" | "abiAlignment" | "preferredAlignment",
    type: ReadOnly<Type>,
  ): number {
    const measured = this.sizes[property](this.treeOf(type));
    if (measured === undefined) throw new TypeError(`\`${String(type)}\` has no fixed size`);
    return measured;
  }
}

/**
 * Goes by the data layout, or else by the one that LLVM gives the triple, or else by that of common 64-bit machines.
 * @throws TypeError for a triple whose layout irsem does not know
 */
export function layoutOf(target: Target = {}): Layout {
  const known = ["dataLayout", "triple", "llvmVersion", "typedPointers", "sourceFilename"];
  const { dataLayout, triple, llvmVersion = defaultVersion } = readOptions(target, known);
  assertVersion(llvmVersion);
  if (dataLayout || !triple) return new Layout(dataLayout || undefined);
  const platform = findPlatform(triple);
  if (!platform) throw new TypeError(`irsem does not know the layout of \`${triple}\`: give a \`dataLayout\``);
  return new Layout(defaultLayout(platform, llvmVersion));
}

/** @internal As `layoutOf`, but an unknown triple gets the layout of common 64-bit machines. */
export function likelyLayoutOf({ dataLayout, triple, llvmVersion }: Target): Layout {
  return layoutOf({ dataLayout, llvmVersion, triple: triple && findPlatform(triple) ? triple : undefined });
}
