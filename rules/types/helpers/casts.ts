import { haveSameShape, isAggregate, scalarOf, type Type } from "../../../src/ir/types.js";
import type { castOpcodes } from "../../../src/llvm/opcodes.js";

export type CastOpcode = (typeof castOpcodes)[number];

interface Cast {
  readonly allows: (from: Type, to: Type) => boolean;
  /** Completes "`trunc` ...". */
  readonly purpose: string;
}

function bitsOf(type: Type): number {
  switch (type.kind) {
    case "integer":
    case "byte":
    case "float":
      return type.bits;
    case "vector":
      return type.length * bitsOf(type.element);
    case "x86_mmx":
      return 64;
    case "x86_amx":
      return 8192;
    default:
      return 0;
  }
}

function spaceOf(type: Type): number | undefined {
  return type.kind === "pointer" ? type.addressSpace : undefined;
}

/** A cast of a scalar, or of each element of a vector. */
function elementwise(
  fromKind: Type["kind"],
  toKind: Type["kind"],
  purpose: string,
  holds: (from: Type, to: Type) => boolean = () => true,
): Cast {
  const allows = (from: Type, to: Type): boolean => {
    const source = scalarOf(from);
    const result = scalarOf(to);
    return source.kind === fromKind && result.kind === toKind && haveSameShape(from, to) && holds(source, result);
  };
  return { allows, purpose };
}

const narrows = (from: Type, to: Type): boolean => bitsOf(from) > bitsOf(to);
const widens = (from: Type, to: Type): boolean => bitsOf(from) < bitsOf(to);
const lanesOf = (type: Type): number => (type.kind === "vector" ? type.length : 1);
const isScalableVector = (type: Type): boolean => type.kind === "vector" && type.scalable;

function keepsBits(from: Type, to: Type): boolean {
  if (isAggregate(from) || isAggregate(to) || to.kind === "void" || to.kind === "function") return false;
  // LLVM compares no sizes here, since that of a pointer depends on the data layout.
  const [source, result] = [scalarOf(from).kind, scalarOf(to).kind];
  if ((source === "byte" && result === "pointer") || (source === "pointer" && result === "byte")) return true;
  if (isScalableVector(from) !== isScalableVector(to)) return false;
  const space = spaceOf(scalarOf(from));
  if (space !== spaceOf(scalarOf(to))) return false;
  return space === undefined ? bitsOf(from) === bitsOf(to) : lanesOf(from) === lanesOf(to);
}

export const casts: Readonly<Record<CastOpcode, Cast>> = {
  trunc: elementwise("integer", "integer", "makes an integer narrower", narrows),
  zext: elementwise("integer", "integer", "makes an integer wider", widens),
  sext: elementwise("integer", "integer", "makes an integer wider", widens),
  fptrunc: elementwise("float", "float", "makes a float narrower", narrows),
  fpext: elementwise("float", "float", "makes a float wider", widens),
  fptoui: elementwise("float", "integer", "turns a float into an integer"),
  fptosi: elementwise("float", "integer", "turns a float into an integer"),
  uitofp: elementwise("integer", "float", "turns an integer into a float"),
  sitofp: elementwise("integer", "float", "turns an integer into a float"),
  ptrtoint: elementwise("pointer", "integer", "turns a pointer into an integer"),
  ptrtoaddr: elementwise("pointer", "integer", "turns a pointer into an integer"),
  inttoptr: elementwise("integer", "pointer", "turns an integer into a pointer"),
  bitcast: {
    allows: keepsBits,
    purpose: "keeps the size, keeps a pointer a pointer in its address space, and takes no struct or array",
  },
  addrspacecast: elementwise(
    "pointer",
    "pointer",
    "moves a pointer to another address space",
    (from, to) => spaceOf(from) !== spaceOf(to),
  ),
};
