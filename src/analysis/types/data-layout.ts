import type { Module } from "../../ir/module.js";
import type { StructType, Type } from "../../ir/types.js";
import { roundUp } from "../../llvm/powers-of-two.js";
import { remembering } from "../../source/remember.js";
import { defineModuleAnalysis } from "../analysis.js";
import { type Alignments, type LayoutSettings, type PointerSettings, readLayoutSettings } from "./layout-settings.js";
import { defineTypeProperty } from "./sizedness.js";

interface TypeLayout extends Alignments {
  readonly bits: number;
  /** Of a struct's members, in bytes. */
  readonly offsets?: readonly number[];
}

const amxLayout: TypeLayout = { bits: 8192, abi: 64, preferred: 64 };

function allocBytes({ bits, abi }: TypeLayout): number {
  return roundUp(Math.ceil(bits / 8), abi);
}

function pointerSettings({ pointers }: LayoutSettings, space: number): PointerSettings {
  return pointers.get(space) ?? pointers.get(0)!;
}

/** An integer with no entry of its own takes that of the next wider one, or else of the widest. */
function integerLayout({ integers, integerWidths }: LayoutSettings, bits: number): TypeLayout {
  const width = integers.has(bits) ? bits : (integerWidths.find((wider) => wider > bits) ?? integerWidths.at(-1)!);
  const { abi, preferred } = integers.get(width)!;
  return { abi, preferred, bits };
}

/** A float or vector with no entry of its own is aligned to the next power of two. */
function exactOrNaturalLayout(entries: ReadonlyMap<number, Alignments>, bits: number): TypeLayout {
  const natural = 2 ** Math.ceil(Math.log2(Math.max(1, bits / 8)));
  return { abi: natural, preferred: natural, ...entries.get(bits), bits };
}

function vectorLayout(
  { vectors, alignsVectorsByElement }: LayoutSettings,
  length: number,
  element: TypeLayout,
): TypeLayout {
  const bits = length * element.bits;
  return alignsVectorsByElement && !vectors.has(bits) ? { ...element, bits } : exactOrNaturalLayout(vectors, bits);
}

function structLayout({ aggregate }: LayoutSettings, packed: boolean, members: readonly TypeLayout[]): TypeLayout {
  let size = 0;
  let strictest = 1;
  const offsets = members.map((member) => {
    const alignment = packed ? 1 : member.abi;
    const offset = roundUp(size, alignment);
    size = offset + allocBytes(member);
    strictest = Math.max(strictest, alignment);
    return offset;
  });
  return {
    bits: roundUp(size, strictest) * 8,
    abi: packed ? 1 : Math.max(strictest, aggregate.abi),
    preferred: Math.max(strictest, aggregate.preferred),
    offsets,
  };
}

/** `false` for a type with no fixed size. */
function layOut(
  type: Type,
  held: readonly (TypeLayout | false | undefined)[],
  settings: LayoutSettings,
): TypeLayout | false {
  const parts = held.filter((part) => typeof part === "object");
  if (parts.length < held.length) return false;
  switch (type.kind) {
    case "integer":
    case "byte":
      return integerLayout(settings, type.bits);
    case "float":
      return exactOrNaturalLayout(settings.floats, type.bits);
    case "pointer":
      return pointerSettings(settings, type.addressSpace);
    case "vector":
      return !type.scalable && vectorLayout(settings, type.length, parts[0]!);
    case "array":
      return { abi: parts[0]!.abi, preferred: parts[0]!.preferred, bits: type.length * allocBytes(parts[0]!) * 8 };
    case "struct":
      return type.state === "defined" && structLayout(settings, type.packed, parts);
    case "x86_mmx":
      return exactOrNaturalLayout(settings.vectors, 64);
    case "x86_amx":
      return amxLayout;
    default:
      return false;
  }
}

/**
 * Sizes and alignments by a data layout string. They are in bytes unless the name says bits, rounded above
 * 2^53, and undefined for a type that is unsized, scalable, cyclic, unknown or a target extension type.
 */
export class DataLayout {
  readonly allocaSpace: number;
  readonly programSpace: number;
  /** By `Type.id`. */
  private readonly known: (TypeLayout | false | undefined)[] = [];

  constructor(
    private readonly settings: LayoutSettings,
    private readonly layOut: (type: Type) => TypeLayout | false,
  ) {
    this.allocaSpace = settings.allocaSpace;
    this.programSpace = settings.programSpace;
  }

  private layout(type: Type): TypeLayout | undefined {
    const { known } = this;
    while (known.length <= type.id) known.push(undefined);
    return (known[type.id] ??= this.layOut(type)) || undefined;
  }

  sizeInBits(type: Type): number | undefined {
    return this.layout(type)?.bits;
  }

  /** What a store may overwrite. */
  storeSize(type: Type): number | undefined {
    const layout = this.layout(type);
    return layout && Math.ceil(layout.bits / 8);
  }

  /** The distance between neighbours in an array, padding included. */
  allocSize(type: Type): number | undefined {
    const layout = this.layout(type);
    return layout && allocBytes(layout);
  }

  abiAlignment(type: Type): number | undefined {
    return this.layout(type)?.abi;
  }

  preferredAlignment(type: Type): number | undefined {
    return this.layout(type)?.preferred;
  }

  memberOffset(struct: StructType, index: number): number | undefined {
    return this.layout(struct)?.offsets?.[index];
  }

  pointerBits(space: number): number {
    return pointerSettings(this.settings, space).bits;
  }

  indexBits(space: number): number {
    return pointerSettings(this.settings, space).indexBits;
  }

  isNonIntegral(space: number): boolean {
    return this.settings.nonIntegralSpaces.has(space);
  }
}

const readSettings = remembering(readLayoutSettings);

/** Makes the analysis for the layout string that `textOf` chooses for a module. */
export function defineDataLayout(textOf: (module: Module) => string): (module: Module) => DataLayout {
  const settingsOf = defineModuleAnalysis((module) => readSettings(textOf(module)));
  const layoutOf = defineTypeProperty<TypeLayout | false>((type, held, module) =>
    layOut(type, held, settingsOf(module)),
  );
  return defineModuleAnalysis((module) => new DataLayout(settingsOf(module), (type) => layoutOf(module, type)));
}

/** By the module's `target datalayout`. */
export const dataLayout = defineDataLayout((module) => module.dataLayout?.text ?? "");

/** A fragment that states no layout may be from a module with any, so no error may rest on the default one. */
export function isLayoutUnknown(module: Module): boolean {
  return module.isFragment && !module.dataLayout;
}
