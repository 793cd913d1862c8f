// Fast paths for the common cases of common instructions. Each hands all other cases to the general step, so nothing
// here reports a fault, and leaving this folder out changes only the speed.
import type { Call, Instruction, Select, Value as Operand } from "../../model/index.js";
import type { Kernel, Step } from "../code.js";
import { calledIntrinsic, intrinsicStem } from "../intrinsics/index.js";
import { scalarShapeOf } from "../operations/operation.js";
import { alignmentOfSlot } from "../prepare/memory.js";
import type { Scope } from "../prepare/scope.js";
import type { ScalarShape } from "../shapes.js";
import { Pointer, type Value } from "../values.js";
import { fastAccess } from "./access.js";
import { arithmeticKernel, castKernel, comparisonKernel } from "./kernels.js";
import { fastAddress, fastPointerCast, fastPointerComparison } from "./pointers.js";
import { fastWide } from "./wide.js";

function scalarShapeIn(scope: Scope, operand: Operand): ScalarShape {
  return scalarShapeOf(scope.shapeOf(operand));
}

/** A single operand stands for both. */
function kernelStep(
  scope: Scope,
  instruction: Instruction,
  operands: readonly Operand[],
  kernel: Kernel | undefined,
  general: Step,
): Step | undefined {
  if (!kernel) return undefined;
  const first = scope.registerOf(operands[0]!, instruction);
  const second = scope.registerOf(operands.at(-1)!, instruction);
  const result = scope.resultOf(instruction);
  if (instruction.type.kind === "vector") {
    return (registers) => {
      const others = registers[second] as readonly Value[];
      const lanes = (registers[first] as readonly Value[]).map((left, lane) => {
        const right = others[lane];
        return typeof left === "number" && typeof right === "number" ? kernel(left, right) : undefined;
      });
      if (lanes.includes(undefined)) general(registers);
      else registers[result] = lanes as number[];
    };
  }
  return (registers) => {
    const left = registers[first];
    const right = registers[second];
    const value = typeof left === "number" && typeof right === "number" ? kernel(left, right) : undefined;
    if (value === undefined) general(registers);
    else registers[result] = value;
  };
}

function fastSelect(scope: Scope, instruction: Select, general: Step): Step {
  const [condition, whenTrue, whenFalse] = instruction.operands.map((operand) =>
    scope.registerOf(operand, instruction),
  );
  const result = scope.resultOf(instruction);
  return (registers) => {
    const choice = registers[condition!];
    if (typeof choice === "number") registers[result] = registers[choice === 0 ? whenFalse! : whenTrue!]!;
    else general(registers);
  };
}

function fastIntrinsic(scope: Scope, call: Call, general: Step): Step | undefined {
  const name = intrinsicStem(calledIntrinsic(call)!);
  const { args } = call;
  const checked = /^([su])(add|sub|mul)\.with\.overflow$/.exec(name);
  if (/^([su](max|min)|fabs|sqrt|floor)$/.test(name)) {
    return kernelStep(scope, call, args, arithmeticKernel(name, scalarShapeIn(scope, call), []), general);
  }
  if (!(checked || name === "fmuladd") || args[0]!.type.kind === "vector") return undefined;
  const shape = scalarShapeIn(scope, args[0]!);
  const [first, second, third] = args.map((argument) => scope.registerOf(argument, call));
  const result = scope.resultOf(call);
  const kernel = checked
    ? arithmeticKernel(checked[2]!, shape, [checked[1] === "s" ? "nsw" : "nuw"])
    : arithmeticKernel("fmul", shape, []);
  const add = arithmeticKernel("fadd", shape, []);
  if (!kernel) return undefined;
  return (registers) => {
    const [left, right, addend] = [registers[first!], registers[second!], registers[third ?? 0]];
    const value = typeof left === "number" && typeof right === "number" ? kernel(left, right) : undefined;
    if (value === undefined) return general(registers);
    const whole = checked ? [value, 0] : typeof addend === "number" ? add!(value, addend) : undefined;
    if (whole === undefined) general(registers);
    else registers[result] = whole;
  };
}

export function fastStep(scope: Scope, instruction: Instruction, general: Step): Step | undefined {
  const { flags, operands } = instruction;
  const withKernel = (kernel: Kernel | undefined, otherwise = general): Step | undefined =>
    kernelStep(scope, instruction, operands, kernel, otherwise);
  switch (instruction.kind) {
    case "binary":
    case "unary":
      if (instruction.opcode === "freeze") return undefined;
      return withKernel(
        arithmeticKernel(instruction.opcode, scalarShapeIn(scope, instruction), flags),
        fastWide(scope, instruction, general),
      );
    case "icmp":
    case "fcmp":
      if (instruction.kind === "icmp" && instruction.left.type.kind === "pointer")
        return fastPointerComparison(scope, instruction, general);
      return withKernel(comparisonKernel(instruction.predicate, scalarShapeIn(scope, instruction.left), flags));
    case "cast": {
      const { opcode, value } = instruction;
      if (value.type.kind === "pointer") return fastPointerCast(scope, instruction, general);
      return withKernel(castKernel(opcode, scalarShapeIn(scope, value), scalarShapeIn(scope, instruction), flags));
    }
    case "select":
      return fastSelect(scope, instruction, general);
    case "getelementptr":
      return fastAddress(scope, instruction, general);
    case "load":
    case "store":
      return fastAccess(scope, instruction, general);
    case "alloca": {
      if (instruction.count) return undefined;
      const { stack, target, faults } = scope.machine;
      const { stride } = target.shapeOf(instruction.allocatedType);
      const [alignment, result] = [alignmentOfSlot(scope.machine, instruction), scope.resultOf(instruction)];
      return (registers) => {
        faults.site = instruction;
        registers[result] = new Pointer(stack.allocate(stride, alignment, instruction), 0);
      };
    }
    case "call":
      return fastIntrinsic(scope, instruction, general);
    default:
      return undefined;
  }
}
