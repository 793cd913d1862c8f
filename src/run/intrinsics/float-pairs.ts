// The intrinsics that make two results of one float.
import { floatOfNumber, numberOfFloat } from "../../semantics/floats/conversions.js";
import { floatFromBits, floatToBits } from "../bits.js";
import { Unsupported } from "../endings.js";
import { fractionAndExponent, fractionAndWhole } from "../libc/math/exact.js";
import { lanewisePair, scalarShapeOf, strict } from "../operations/operation.js";
import type { FloatShape, StructShape } from "../shapes.js";
import type { Float } from "../values.js";
import { quoteType } from "../wording.js";
import type { Intrinsic, IntrinsicTable } from "./intrinsic.js";

function pairOf(compute: (x: number) => readonly number[]): Intrinsic {
  return ({ name, shapeOf }) => {
    const { format, bits, type } = scalarShapeOf(shapeOf(0)) as FloatShape;
    if (bits > 64) throw new Unsupported(`\`llvm.${name}\` on ${quoteType(type)}`);
    const isFloat = (shapeOf() as StructShape).members.map((member) => scalarShapeOf(member).kind === "float");
    const operation = strict(([operand]) =>
      compute(numberOfFloat(format, floatToBits(operand as Float, format))).map((part, index) =>
        isFloat[index] ? floatFromBits(floatOfNumber(format, part), format) : part,
      ),
    );
    return lanewisePair(shapeOf(0), operation);
  };
}

export const floatPairIntrinsics: IntrinsicTable = [
  ["frexp", pairOf(fractionAndExponent)],
  ["modf", pairOf(fractionAndWhole)],
  ["sincos", pairOf((x) => [Math.sin(x), Math.cos(x)])],
];
