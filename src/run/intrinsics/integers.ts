import { integerFunctions, withOverflow } from "../../semantics/integer-functions.js";
import type { Memory } from "../memory/memory.js";
import {
  lanewise,
  lanewisePair,
  originAmong,
  poisonOrigin,
  scalarShapeOf,
  strict,
  toBoolean,
} from "../operations/operation.js";
import type { Operation } from "../operations/operation.js";
import type { ScalarShape } from "../shapes.js";
import { Indeterminate, toInteger, toUnsigned, type Integer, type Value } from "../values.js";
import type { Intrinsic, IntrinsicTable } from "./intrinsic.js";

/** These only move bits, so the unknown ones move likewise. A funnel shift's amount stays as it is. */
const movingBits: ReadonlySet<string> = new Set(["bswap", "bitreverse", "fshl", "fshr"]);

export function integerFunction(
  { faults, codec }: Memory,
  name: string,
  from: ScalarShape,
  to: ScalarShape,
): Operation {
  const compute = integerFunctions.get(name)!;
  const operation = strict((scalars): Value => {
    const operands = scalars.map((scalar) => toUnsigned(scalar as Integer, from.bits));
    const result = compute(operands, from.bits);
    if (result !== undefined) return toInteger(result, to.bits);
    const reason = (): string => `\`llvm.${name}\` has no result for ${scalars.join(", ")}`;
    const lenient = compute([operands[0]!, 0n], from.bits)!;
    return new Indeterminate(toInteger(lenient, to.bits), -1n, poisonOrigin(faults.site, reason));
  });
  if (!movingBits.has(name)) return operation;
  return (operands) => {
    const origin = originAmong(operands);
    if (!origin || origin.kind === "poison" || operands[2] instanceof Indeterminate) return operation(operands);
    const encoded = operands.map((operand) => codec.encode(from, operand));
    const bits = compute(
      encoded.map((operand) => operand.bits),
      from.bits,
    )!;
    const unknownBits = compute(
      encoded.map((operand, index) => (index < 2 ? operand.unknownBits : operand.bits)),
      from.bits,
    )!;
    return codec.decode(to, { bits, unknownBits, origin });
  };
}

const plain: Intrinsic = ({ machine, name, shapeOf }) =>
  lanewise(shapeOf(), integerFunction(machine.memory, name, scalarShapeOf(shapeOf(0)), scalarShapeOf(shapeOf())));

const overflowing: Intrinsic = ({ name, shapeOf }) => {
  const shape = shapeOf(0);
  const { bits: width } = scalarShapeOf(shape);
  const opcode = name.slice(1, 4) as "add" | "sub" | "mul";
  return lanewisePair(
    shape,
    strict((scalars) => {
      const operands = scalars.map((scalar) => toUnsigned(scalar as Integer, width));
      const { bits, overflows } = withOverflow(opcode, name[0] === "s", operands, width);
      return [toInteger(bits, width), toBoolean(overflows)];
    }),
  );
};

export const integerIntrinsics: IntrinsicTable = [
  [[...integerFunctions.keys()].join(" "), plain],
  [["sadd", "ssub", "smul", "uadd", "usub", "umul"].map((name) => `${name}.with.overflow`).join(" "), overflowing],
];
