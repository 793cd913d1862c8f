import { isFloatOpcode } from "../../semantics/floats/arithmetic.js";
import { isIntegerOpcode } from "../../semantics/integers.js";
import type { Memory } from "../memory/memory.js";
import { floatArithmetic } from "../operations/floats.js";
import { integerOperation } from "../operations/integers.js";
import type { Operation } from "../operations/operation.js";
import type { ScalarShape, VectorShape } from "../shapes.js";
import type { Address, Value } from "../values.js";
import { floatExtreme } from "./floats.js";
import { integerFunction } from "./integers.js";
import type { Intrinsic, IntrinsicCall, IntrinsicTable } from "./intrinsic.js";

type Lanes = readonly Value[];

function combination(memory: Memory, name: string, shape: ScalarShape): Operation {
  if (shape.kind === "float") {
    return isFloatOpcode(name) ? floatArithmetic(memory, name, shape, []) : floatExtreme(name.slice(1), shape);
  }
  return isIntegerOpcode(name)
    ? integerOperation(memory, name, shape, [])
    : integerFunction(memory, name, shape, shape);
}

/** In the order of the lanes, after the start value if there is one. */
const reduce: Intrinsic = ({ machine, name, shapeOf }) => {
  const combine = combination(machine.memory, name.slice("vector.reduce.".length), shapeOf() as ScalarShape);
  return (operands) => (operands.flat() as Lanes).reduce((sum, lane) => combine([sum, lane]));
};

/** The address of each lane that the mask enables. The first argument is one pointer, or a pointer for each lane. */
function enabledLanes(
  { memory, faults }: IntrinsicCall["machine"],
  { element }: VectorShape,
  pointers: Value,
  mask: Value,
): (Address | undefined)[] {
  return (mask as Lanes).map((enabled, lane) => {
    if (faults.decide(enabled, "the mask") === 0) return undefined;
    if (Array.isArray(pointers)) return memory.decideAddress(pointers[lane] as Value, "the address");
    return memory.addresses.advance(memory.decideAddress(pointers, "the address"), lane * element.stride);
  });
}

// Up to LLVM 21 these have an alignment as their second or third argument, so the others are counted from the end.
const maskedLoad: Intrinsic = ({ machine, shapeOf }) => {
  const shape = shapeOf() as VectorShape;
  return (operands) =>
    enabledLanes(machine, shape, operands[0]!, operands.at(-2)!).map((address, lane) =>
      address === undefined ? (operands.at(-1) as Lanes)[lane]! : machine.memory.load(shape.element, address),
    );
};

const maskedStore: Intrinsic = ({ machine, shapeOf }) => {
  const shape = shapeOf(0) as VectorShape;
  return (operands) => {
    enabledLanes(machine, shape, operands[1]!, operands.at(-1)!).forEach((address, lane) => {
      if (address !== undefined) machine.memory.store(shape.element, address, (operands[0] as Lanes)[lane]!);
    });
    return 0;
  };
};

const reductions = "add mul and or xor smax smin umax umin fadd fmul fmax fmin fmaximum fminimum";

export const vectorIntrinsics: IntrinsicTable = [
  [reductions.replace(/\S+/g, "vector.reduce.$&"), reduce],
  [
    "vector.reverse experimental.vector.reverse",
    () =>
      ([lanes]) =>
        (lanes as Lanes).toReversed(),
  ],
  [
    "vector.extract",
    ({ shapeOf }) =>
      ([lanes, at]) =>
        (lanes as Lanes).slice(Number(at), Number(at) + (shapeOf() as VectorShape).length),
  ],
  [
    "vector.insert",
    () =>
      ([lanes, part, at]) =>
        (lanes as Lanes).toSpliced(Number(at), (part as Lanes).length, ...(part as Lanes)),
  ],
  ["masked.load masked.gather", maskedLoad],
  ["masked.store masked.scatter", maskedStore],
];
