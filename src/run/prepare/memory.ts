// The instructions that touch memory, as operations on their operands. With one thread, an atomic is an ordinary access.
import type { Alloca, AtomicOperation, AtomicRmw, CmpXchg, Load, Store, VaArg } from "../../model/index.js";
import type { Value as Operand } from "../../model/index.js";
import { isFloatOpcode } from "../../semantics/floats/arithmetic.js";
import { isIntegerOpcode, toSigned } from "../../semantics/integers.js";
import { floatExtreme } from "../intrinsics/floats.js";
import type { Machine } from "../machine.js";
import type { Memory } from "../memory/memory.js";
import { floatArithmetic } from "../operations/floats.js";
import { integerComparison, integerOperation } from "../operations/integers.js";
import { lanewise, scalarShapeOf, strict, type Operation } from "../operations/operation.js";
import type { IntegerShape, ScalarShape, Shape } from "../shapes.js";
import { Pointer, toSize, type Address, type Integer, type Value } from "../values.js";

type MemoryInstruction = Alloca | Load | Store | AtomicRmw | CmpXchg | VaArg;

type Update = (old: bigint, operand: bigint, width: number) => bigint;

const integerUpdates: Partial<Record<AtomicOperation, Update>> = {
  nand: (old, operand) => ~(old & operand),
  max: (old, operand, width) => (toSigned(old, width) > toSigned(operand, width) ? old : operand),
  min: (old, operand, width) => (toSigned(old, width) < toSigned(operand, width) ? old : operand),
  umax: (old, operand) => (old > operand ? old : operand),
  umin: (old, operand) => (old < operand ? old : operand),
  uinc_wrap: (old, operand) => (old >= operand ? 0n : old + 1n),
  udec_wrap: (old, operand) => (old === 0n || old > operand ? operand : old - 1n),
  usub_cond: (old, operand) => (old >= operand ? old - operand : old),
  usub_sat: (old, operand) => (old >= operand ? old - operand : 0n),
};

/** From the old value and the operand of an `atomicrmw` to the new value. */
function updateOf(memory: Memory, operation: AtomicOperation, shape: ScalarShape): Operation {
  if (operation === "xchg") return ([, operand]) => operand!;
  if (shape.kind === "float") {
    return isFloatOpcode(operation)
      ? floatArithmetic(memory, operation, shape, [])
      : floatExtreme(operation.slice(1), shape);
  }
  if (isIntegerOpcode(operation)) return integerOperation(memory, operation, shape, []);
  const { codec } = memory;
  return strict(([old, operand]) =>
    codec.scalarFrom(
      shape,
      integerUpdates[operation]!(codec.scalarBits(shape, old!), codec.scalarBits(shape, operand!), shape.bits),
    ),
  );
}

export function alignmentOfSlot({ target }: Machine, { align, allocatedType }: Alloca): number {
  return align ?? target.layout.preferredAlignOf(allocatedType);
}

function allocation(machine: Machine, instruction: Alloca): Operation {
  const { target, stack, faults } = machine;
  const { stride } = target.shapeOf(instruction.allocatedType);
  const alignment = alignmentOfSlot(machine, instruction);
  const countBits = instruction.count && (target.shapeOf(instruction.count.type) as IntegerShape).bits;
  return ([count]) => {
    const elements = countBits ? toSize(faults.decide(count!, "the size of the slot") as Integer, countBits) : 1;
    return new Pointer(stack.allocate(stride * elements, alignment, instruction), 0);
  };
}

/** Checks all about the pointer of an access, before any bytes are touched. */
function accessor(
  { memory }: Machine,
  instruction: Load | Store | AtomicRmw | CmpXchg,
  shape: Shape,
): (pointer: Value) => Address {
  const subject = `the \`${instruction.opcode}\``;
  const verb = instruction.kind === "load" ? "reads" : "writes";
  return (value) => {
    const pointer = memory.check(memory.decideAddress(value, `the address of ${subject}`), verb, shape.size);
    const { object, offset } = pointer;
    // One that is also out of bounds has been reported as that.
    if (offset >= 0 && offset + shape.size <= object.size)
      memory.checkAlignment(pointer, instruction.align ?? shape.alignment, subject);
    return pointer;
  };
}

/** Such a store may clear a huge array, which must not become a value. */
function isZeroFill({ value }: Store): boolean {
  return value.kind === "zeroinitializer" && (value.type.kind === "array" || value.type.kind === "struct");
}

/** The operands that `memoryOperation` takes. */
export function memoryOperandsOf(instruction: MemoryInstruction): readonly Operand[] {
  return instruction.kind === "store" && isZeroFill(instruction) ? [instruction.pointer] : instruction.operands;
}

export function memoryOperation(machine: Machine, instruction: MemoryInstruction): Operation {
  const { memory, target, faults, variadic } = machine;
  if (instruction.kind === "alloca") return allocation(machine, instruction);
  const accessed =
    instruction.kind === "store"
      ? instruction.value
      : instruction.kind === "cmpxchg"
        ? instruction.expected
        : instruction;
  const shape = target.shapeOf(accessed.type);
  if (instruction.kind === "va_arg")
    return ([list]) => variadic.next(memory.decideAddress(list!, "the `va_list`"), shape);
  const access = accessor(machine, instruction, shape);
  switch (instruction.kind) {
    case "load":
      return ([pointer]) => memory.load(shape, access(pointer!));
    case "store":
      if (isZeroFill(instruction)) {
        return ([pointer]) => {
          memory.fill(access(pointer!), 0, shape.size);
          return 0;
        };
      }
      return ([value, pointer]) => {
        memory.store(shape, access(pointer!), value!);
        return 0;
      };
    case "atomicrmw": {
      const update = lanewise(shape, updateOf(memory, instruction.operation, scalarShapeOf(shape)));
      return ([pointer, operand]) => {
        const address = access(pointer!);
        const old = memory.load(shape, address);
        memory.store(shape, address, update([old, operand!]));
        return old;
      };
    }
    case "cmpxchg": {
      const compare = integerComparison(memory, "eq", shape as IntegerShape, []);
      return ([pointer, expected, replacement]) => {
        const address = access(pointer!);
        const old = memory.load(shape, address);
        const isEqual = faults.decide(compare([old, expected!]), "the `cmpxchg`");
        if (isEqual !== 0) memory.store(shape, address, replacement!);
        return [old, isEqual];
      };
    }
  }
}
