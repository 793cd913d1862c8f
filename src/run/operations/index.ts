import type { Operation as Computation, Value as Operand } from "../../model/index.js";
import { isIntegerOpcode } from "../../semantics/integers.js";
import type { Memory } from "../memory/memory.js";
import type { FloatShape, IntegerShape, Shape, VectorShape } from "../shapes.js";
import { addressOperation } from "./addressing.js";
import { extractValue, freeze, insertValue, laneAccess, select, shuffle } from "./aggregates.js";
import { castOperation } from "./casts.js";
import { floatArithmetic, floatComparison, floatNegation } from "./floats.js";
import { integerComparison, integerOperation } from "./integers.js";
import { lanewise, scalarShapeOf, type Operation } from "./operation.js";

/** What an instruction or a constant expression computes from the values of its operands. @throws Unsupported */
export function operationOf(memory: Memory, instruction: Computation): Operation {
  const shapeOf = ({ type }: Operand): Shape => memory.target.shapeOf(type);
  const integerIn = (operand: Operand): IntegerShape => scalarShapeOf(shapeOf(operand)) as IntegerShape;
  const floatIn = (operand: Operand): FloatShape => scalarShapeOf(shapeOf(operand)) as FloatShape;
  const result = shapeOf(instruction);
  const { flags } = instruction;
  switch (instruction.kind) {
    case "binary": {
      const { opcode } = instruction;
      if (isIntegerOpcode(opcode))
        return lanewise(result, integerOperation(memory, opcode, integerIn(instruction), flags));
      return lanewise(result, floatArithmetic(memory, opcode, floatIn(instruction), flags));
    }
    case "unary":
      if (instruction.opcode === "freeze") return ([value]) => freeze(value!);
      return lanewise(result, floatNegation(memory, floatIn(instruction), flags));
    case "cast":
      return castOperation(memory, instruction.opcode, shapeOf(instruction.value), result, flags);
    case "icmp":
      return lanewise(result, integerComparison(memory, instruction.predicate, integerIn(instruction.left), flags));
    case "fcmp":
      return lanewise(result, floatComparison(memory, instruction.predicate, floatIn(instruction.left), flags));
    case "select":
      return lanewise(shapeOf(instruction.condition), select);
    case "getelementptr":
      return lanewise(result, addressOperation(memory, instruction));
    case "extractvalue":
      return ([aggregate]) => extractValue(aggregate!, instruction.indices);
    case "insertvalue":
      return ([aggregate, value]) => insertValue(aggregate!, value!, instruction.indices);
    case "extractelement":
    case "insertelement":
      return laneAccess(memory.faults, shapeOf(instruction.vector) as VectorShape, integerIn(instruction.index));
    case "shufflevector":
      return shuffle(result as VectorShape);
  }
}
