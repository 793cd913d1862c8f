import type { CastOpcode } from "../../model/index.js";
import { cast, type NumberType } from "../../semantics/casts.js";
import { integerOfFloat, numberOfFloat } from "../../semantics/floats/conversions.js";
import { toSigned } from "../../semantics/integers.js";
import type { Memory } from "../memory/memory.js";
import type { ScalarShape, Shape, VectorShape } from "../shapes.js";
import { Indeterminate, type Integer, type Value } from "../values.js";
import { lanewise, poisonFrom, scalarShapeOf, strict, type Operation } from "./operation.js";

function numberTypeOf(shape: ScalarShape): NumberType {
  return shape.kind === "float" ? shape.format : shape.bits;
}

/** Keeps the low bits and adds zeros, as a move between registers does. A pointer that keeps its size keeps its object. */
export function reinterpret(
  { codec }: Memory,
  from: ScalarShape | VectorShape,
  to: ScalarShape | VectorShape,
): Operation {
  const isSame = (left: ScalarShape, right: ScalarShape): boolean =>
    left.kind === "pointer" && right.kind === "pointer" && left.bits === right.bits;
  if (isSame(scalarShapeOf(from), scalarShapeOf(to)) && from.kind === to.kind) return ([value]) => value!;
  return ([value]) => codec.decode(to, codec.encode(from, value!));
}

/** What x86 gives for a float that is out of range. */
function processorResult(opcode: string, bits: bigint, from: ScalarShape, to: ScalarShape): bigint {
  if (from.kind !== "float") return cast(opcode, bits, from.bits, numberTypeOf(to)) as bigint;
  const whole = integerOfFloat(from.format, bits);
  const register = opcode === "fptosi" && to.bits <= 32 ? 32 : 64;
  return whole !== undefined && toSigned(whole, register) === whole ? whole : 1n << BigInt(register - 1);
}

function numberCast(
  memory: Memory,
  opcode: string,
  from: ScalarShape,
  to: ScalarShape,
  flags: readonly string[],
): Operation {
  const { codec, faults } = memory;
  return strict(([operand]): Value => {
    const bits = codec.scalarBits(from, operand!);
    const result = cast(opcode, bits, numberTypeOf(from), numberTypeOf(to), flags)!;
    if (typeof result === "bigint") return codec.scalarFrom(to, result);
    const shown = (): Integer => (from.kind === "float" ? numberOfFloat(from.format, bits) : (operand as Integer));
    const value = codec.scalarFrom(to, processorResult(opcode, bits, from, to));
    return poisonFrom(faults.site, result, value, () => `${opcode} ${shown()}`);
  });
}

/** `trunc`, `zext` and `sext` move unknown bits as they move the others. */
function integerCast(
  memory: Memory,
  opcode: string,
  from: ScalarShape,
  to: ScalarShape,
  flags: readonly string[],
): Operation {
  const { codec } = memory;
  const determinate = numberCast(memory, opcode, from, to, flags);
  const extend = (bits: bigint): bigint => (opcode === "sext" ? toSigned(bits, from.bits) : bits);
  return (operands) => {
    const [operand] = operands;
    if (!(operand instanceof Indeterminate)) return determinate(operands);
    const { bits, unknownBits, origin } = codec.encode(from, operand);
    const isPoison = operand.origin.kind === "poison" && operand.unknownBits === -1n;
    return codec.decode(to, { bits: extend(bits), unknownBits: isPoison ? -1n : extend(unknownBits), origin });
  };
}

export function castOperation(
  memory: Memory,
  opcode: CastOpcode,
  from: Shape,
  to: Shape,
  flags: readonly string[],
): Operation {
  const [source, target] = [scalarShapeOf(from), scalarShapeOf(to)];
  switch (opcode) {
    case "bitcast":
      return reinterpret(memory, from as ScalarShape | VectorShape, to as ScalarShape | VectorShape);
    case "ptrtoint":
    case "ptrtoaddr":
    case "inttoptr":
    case "addrspacecast":
      return lanewise(to, reinterpret(memory, source, target));
    case "trunc":
    case "zext":
    case "sext":
      return lanewise(to, integerCast(memory, opcode, source, target, flags));
    default:
      return lanewise(to, numberCast(memory, opcode, source, target, flags));
  }
}
