import type { Cast, GetElementPtr, ICmp } from "../../model/index.js";
import type { Step } from "../code.js";
import { displacementOf } from "../operations/addressing.js";
import type { Scope } from "../prepare/scope.js";
import { Pointer, type Value } from "../values.js";
import { comparisonKernel } from "./kernels.js";
import type { IntegerShape } from "../shapes.js";

/** No sum of a few terms below this is rounded. */
const largestTerm = 2 ** 48;
const mostIndices = 16;

export function fastAddress(scope: Scope, instruction: GetElementPtr, general: Step): Step | undefined {
  const { target } = scope.machine;
  const displacement = displacementOf(instruction, target);
  const limit = Math.min(largestTerm, 2 ** (target.pointerBits - 6));
  let { fixed } = displacement;
  const sources: number[] = [];
  const strides: number[] = [];
  for (const [position, index] of instruction.indices.entries()) {
    const stride = displacement.strides[position]!;
    const term = index.kind === "integer" ? Number(index.signed) * stride : Infinity;
    if (Math.abs(term) < limit) fixed += term;
    else {
      sources.push(scope.registerOf(index, instruction));
      strides.push(stride);
    }
  }
  if (instruction.type.kind === "vector" || instruction.indices.length > mostIndices || displacement.fixed > limit)
    return undefined;
  const [baseRegister, result] = [scope.registerOf(instruction.pointer, instruction), scope.resultOf(instruction)];
  return (registers) => {
    const base = registers[baseRegister];
    let distance = fixed;
    for (let position = 0; position < sources.length; position++) {
      const index = registers[sources[position]!];
      const term = typeof index === "number" ? index * strides[position]! : Infinity;
      if (Math.abs(term) >= limit) return general(registers);
      distance += term;
    }
    if (base instanceof Pointer && Math.abs(base.offset) < limit)
      registers[result] = new Pointer(base.object, base.offset + distance);
    else if (typeof base === "number" && Math.abs(base) < limit) registers[result] = base + distance;
    else general(registers);
  };
}

export function fastPointerCast(scope: Scope, instruction: Cast, general: Step): Step | undefined {
  const { opcode, value, type } = instruction;
  const { addresses, target } = scope.machine.memory;
  const [source, result] = [scope.registerOf(value, instruction), scope.resultOf(instruction)];
  if (opcode === "bitcast" && type.kind === "pointer")
    return (registers) => void (registers[result] = registers[source]!);
  const sizes = [value, instruction].map((operand) => (scope.shapeOf(operand) as IntegerShape).bits);
  if (opcode !== "ptrtoint" || sizes.some((bits) => bits !== target.pointerBits)) return undefined;
  return (registers) => {
    const pointer = registers[source];
    if (typeof pointer === "number") registers[result] = pointer;
    else if (pointer instanceof Pointer && pointer.object.address !== 0)
      registers[result] = addresses.toInteger(pointer);
    else general(registers);
  };
}

/** Whether it is null, or lies in its object. No two such pointers are equal unless their objects are. */
function isPlain(value: Value): boolean {
  return value === 0 || (value instanceof Pointer && value.offset >= 0 && value.offset <= value.object.size);
}

/** It needs no addresses, so the objects get none. */
export function fastPointerComparison(scope: Scope, instruction: ICmp, general: Step): Step {
  const { predicate } = instruction;
  const compare = comparisonKernel(predicate.replace("u", "s"), scope.shapeOf(instruction.left) as IntegerShape, [])!;
  const [first, second] = instruction.operands.map((operand) => scope.registerOf(operand, instruction));
  const result = scope.resultOf(instruction);
  const testsEquality = predicate === "eq" || predicate === "ne";
  return (registers) => {
    const [left, right] = [registers[first!]!, registers[second!]!];
    if (left instanceof Pointer && right instanceof Pointer && left.object === right.object) {
      registers[result] = compare(left.offset, right.offset)!;
    } else if (testsEquality && typeof left === "number" && typeof right === "number")
      registers[result] = compare(left, right)!;
    else if (testsEquality && isPlain(left) && isPlain(right)) registers[result] = compare(0, 1)!;
    else general(registers);
  };
}
