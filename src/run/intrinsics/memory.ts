import { RunRule } from "../../engine/own-rules.js";
import { types } from "../../model/index.js";
import { alignmentIn } from "../calls/promises.js";
import { Unsupported } from "../endings.js";
import { checkDisjoint } from "../libc/mem-functions.js";
import { MemoryObject } from "../memory/object.js";
import { noRoom } from "../memory/storage.js";
import { lanewise, strict } from "../operations/operation.js";
import type { IntegerShape } from "../shapes.js";
import { Indeterminate, Pointer, toInteger, toSize, type Address, type Integer, type Value } from "../values.js";
import type { Intrinsic, IntrinsicCall, IntrinsicTable } from "./intrinsic.js";

/** Checks an argument of `memcpy`, `memmove` or `memset` as the address of so many bytes. */
function rangeAt(
  { machine: { memory }, instruction }: IntrinsicCall,
  index: 0 | 1,
): (value: Value, size: number) => Pointer {
  const alignment = alignmentIn(instruction.argumentAttributes[index] ?? []) ?? 1;
  const subject = index === 0 ? "the destination" : "the source";
  return (value, size) => {
    const pointer = memory.check(memory.decideAddress(value, subject), index === 0 ? "writes" : "reads", size);
    memory.checkAlignment(pointer, alignment, subject);
    return pointer;
  };
}

function lengthIn({ machine, shapeOf }: IntrinsicCall): (value: Value) => number {
  const { bits } = shapeOf(2) as IntegerShape;
  return (value) => toSize(machine.faults.decide(value, "the length") as Integer, bits);
}

const copy: Intrinsic = (call) => {
  const { memory } = call.machine;
  const [destination, source, length] = [rangeAt(call, 0), rangeAt(call, 1), lengthIn(call)];
  const mayOverlap = call.name === "memmove";
  return (operands) => {
    const size = length(operands[2]!);
    if (size === 0) return 0;
    const from = source(operands[1]!, size);
    const to = destination(operands[0]!, size);
    if (!mayOverlap) checkDisjoint({ runtime: call.machine, name: "llvm.memcpy" }, to, from, size);
    memory.copy(to, from, size);
    return 0;
  };
};

const fill: Intrinsic = (call) => {
  const [destination, length] = [rangeAt(call, 0), lengthIn(call)];
  return ([pointer, byte, count]) => {
    const size = length(count!);
    const filler = byte instanceof Indeterminate ? undefined : (byte as number) & 0xff;
    if (size > 0) call.machine.memory.fill(destination(pointer!, size), filler, size);
    return 0;
  };
};

/** The pointer is the last argument: up to LLVM 21 a size stands before it. */
const lifetime: Intrinsic = ({ machine: { memory }, instruction, name }) => {
  return (operands) => {
    const pointer = operands.at(-1);
    if (!(pointer instanceof Pointer) || pointer.object.kind !== "stack" || pointer.offset !== 0) return 0;
    const { object } = pointer;
    if (name === "lifetime.end") object.endLife(instruction);
    else if (!object.isReleased) {
      object.restartLife();
      memory.fill(pointer, undefined, object.size);
    }
    return 0;
  };
};

/** The offset of the pointer that `llvm.stacksave` gives is how many slots there were. */
const saveStack: Intrinsic = ({ machine: { stack }, instruction }) => {
  const token = new MemoryObject("runtime", 0, 1, instruction, "the result of `llvm.stacksave`", noRoom);
  return () => new Pointer(token, stack.slots.length);
};

const restoreStack: Intrinsic = ({ machine: { memory, stack, faults }, instruction }) => {
  return ([value]) => {
    const saved = memory.decideAddress(value!, "`llvm.stackrestore`");
    if (!(saved instanceof Pointer) || saved.object.room !== noRoom || saved.offset < stack.top.slotsBefore) {
      return faults.stop(RunRule.invalidPointer, {
        message: "`llvm.stackrestore` gets no result of this call's `llvm.stacksave`",
      });
    }
    stack.releaseSlots(saved.offset, instruction);
    return 0;
  };
};

function onAddresses(act: (machine: IntrinsicCall["machine"], ...addresses: Address[]) => void): Intrinsic {
  return ({ machine }) =>
    (operands) => {
      act(machine, ...operands.map((operand) => machine.memory.decideAddress(operand, "the `va_list`")));
      return 0;
    };
}

const maskPointer: Intrinsic = ({ machine: { memory, target }, shapeOf }) => {
  const operation = strict(([pointer, mask]) => {
    const address = BigInt(memory.addresses.toInteger(pointer!));
    return memory.addresses.advance(
      pointer!,
      toInteger((address & BigInt(mask as Integer)) - address, target.pointerBits),
    );
  });
  return lanewise(shapeOf(), operation);
};

/** A collector that walks the shadow stack would find no roots, and free what is in use. */
const markRoot: Intrinsic = ({ machine: { linking } }) => {
  if (linking.definitionsOf("llvm_gc_root_chain").length > 0)
    throw new Unsupported("the shadow stack of `llvm.gcroot`");
  return undefined;
};

/** Optimized tables hold 32-bit distances from their own start. */
const loadRelative: Intrinsic = ({ machine: { memory, target, faults } }) =>
  strict(([table, offset]) => {
    const distance = memory.load(target.shapeOf(types.i32), memory.addresses.advance(table!, offset as Integer));
    const start = memory.addresses.toInteger(table!);
    return memory.addresses.advance(start, faults.decide(distance, "the address") as Integer);
  });

export const memoryIntrinsics: IntrinsicTable = [
  ["memcpy memmove", copy],
  ["memset", fill],
  ["lifetime.start lifetime.end", lifetime],
  ["stacksave", saveStack],
  ["stackrestore", restoreStack],
  ["va_start", onAddresses(({ variadic }, list) => variadic.start(list))],
  ["va_copy", onAddresses(({ variadic }, destination, source) => variadic.copy(destination, source))],
  ["gcroot", markRoot],
  ["ptrmask", maskPointer],
  ["load.relative", loadRelative],
];
