// Loads that find what was written as another type.
import { defineBodyInModuleAnalysis } from "../../../../src/analysis/body-in-module.js";
import { libraryFunction } from "../../../../src/analysis/calls/library-calls.js";
import { isWhole, type Cell } from "../../../../src/analysis/memory/domain/cells.js";
import { knownNumber } from "../../../../src/analysis/memory/domain/numbers.js";
import type { MemoryObject } from "../../../../src/analysis/memory/domain/objects.js";
import type { Access } from "../../../../src/analysis/memory/events.js";
import { memoryOf } from "../../../../src/analysis/memory/memory.js";
import { isOptimized } from "../../../../src/analysis/producer.js";
import { operationOf } from "../../../../src/analysis/values/definitions.js";
import type { Module } from "../../../../src/ir/module.js";
import { isInteger, type Type } from "../../../../src/ir/types.js";
import type { Value } from "../../../../src/ir/values.js";
import { sliceText } from "../../../../src/source/span.js";
import { leavesObject } from "../../helpers/bounds.js";
import { isEvidence, ownMoment } from "../../helpers/evidence.js";
import { contradictedPlace, holdsAllBits, punsOnPurpose } from "./contradicted-places.js";
import { pointerOperand, areIncompatible, declaredPlace, isScalar, mayBeUnion } from "./declared-places.js";
import { takesFloatBits } from "./float-bits.js";
import { isPayload } from "./tagged-values.js";
import { useAsAddress, usesOf } from "./telling-uses.js";

/** A cast that is written with two different pointee types says that another type is meant. */
function isCastOnPurpose({ source }: Module, pointer: Value): boolean {
  const cast = operationOf(pointer);
  if (cast?.opcode !== "bitcast") return false;
  const { typeStart, start } = cast.operands[0]!;
  return sliceText(source, { start: typeStart, end: start }).trim() !== sliceText(source, cast.statedType!);
}

/** Whether the write that gave a cell its type is reported itself, for contradicting a declaration. */
function isToldByPlace(module: Module, writer: Cell["writer"]): boolean {
  return writer?.kind === "instruction" && writer.opcode === "store" && contradictedPlace(module, writer) !== undefined;
}

/** A number, or text, that the load takes for an address. */
function isNumberAsAddress(module: Module, { instruction, type, found }: Access): boolean {
  const isNumber = ({ value }: Cell): boolean => value.kind === "float" || (knownNumber(value) ?? 0) !== 0;
  if (type!.kind !== "pointer" || !found.some(isNumber)) return false;
  const isText =
    found.every(({ writer }) => writer?.kind === "string") && !punsOnPurpose(module, instruction.block.body);
  return isText || useAsAddress(instruction) !== undefined;
}

/** A narrow value was written where a wide one is read, and nothing else. */
export function isHalfWritten({ found }: Access): boolean {
  return (
    found.length === 2 &&
    isWhole(found[0]!) &&
    found[0]!.value.kind !== "unwritten" &&
    found[1]!.value.kind === "unwritten"
  );
}

/** One whole variable was copied to another of the same size, which is how C takes the bits of a value. */
function isCopyOfBits({ type, found }: Access, object: MemoryObject, held: Cell): boolean {
  const { writer } = held;
  if (object.type !== type || found.length > 1 || !isWhole(held)) return false;
  const source = writer?.kind === "instruction" && writer.opcode === "store" && declaredPlace(pointerOperand(writer));
  return source ? source.kind === "variable" && source.type === held.type : false;
}

/** An address that was stored as an integer is loaded as a pointer again. */
function isAddressInWord({ type }: Access, held: Cell): boolean {
  return type!.kind === "pointer" && held.value.kind === "pointer" && isWhole(held);
}

function isMisread(module: Module, access: Access, object: MemoryObject, held: Cell): boolean {
  const { instruction, found, pointer } = access;
  const type = access.type!;
  const { writer } = held;
  if (isNumberAsAddress(module, access)) return true;
  if (isCopyOfBits(access, object, held) || isAddressInWord(access, held)) return false;
  const pointers =
    writer?.kind === "instruction" && writer.opcode === "store" ? [pointer, pointerOperand(writer)] : [pointer];
  const isPunning =
    punsOnPurpose(module, instruction.block.body) ||
    (object.type?.kind === "struct" && mayBeUnion(object.type)) ||
    pointers.some((it) => isCastOnPurpose(module, it));
  if (isHalfWritten(access) && writer?.kind === "instruction") {
    const isWrittenInPlace =
      writer.call !== undefined || (writer.opcode === "store" && declaredPlace(pointerOperand(writer))?.type === type);
    const isDeclared = declaredPlace(pointer)?.type === type || object.type === type;
    const isCopy = usesOf(instruction).every(({ user }) => user.opcode === "store") && object.type !== type;
    if (isPunning ? isDeclared && isWrittenInPlace : !isCopy && (isDeclared || object.kind === "heap")) return true;
  }
  if (isPunning || isInteger(type, 8) || isInteger(held.type!, 8)) return false;
  if (takesFloatBits(module, instruction, held.type!)) return false;
  if (isWhole(held) && found.length === 1 && pointers.some((it) => isPayload(module, it, [type, held.type!])))
    return false;
  // A wide integer may copy several values, and a narrow one may be the low half of a number.
  if (type.kind === "integer" && found.length > 1) return false;
  if (type.kind === "integer" && held.type!.kind === "integer")
    return (
      knownNumber(held.value) !== undefined &&
      held.start === held.valueStart &&
      isScalar(object.type ?? module.types.void) &&
      !holdsAllBits(access)
    );
  const isUsed = usesOf(instruction).some(({ user }) => user.opcode !== "store" && user.opcode !== "insertvalue");
  return (isUsed || isScalar(object.type ?? module.types.void)) && areIncompatible(module, held.type!, type);
}

/** The cell that a load finds, if that was written as another type and no declaration shows the fault. */
export function misreadCell(module: Module, access: Access): Cell | undefined {
  const { instruction, address, type, found } = access;
  const held = found[0];
  if (!held?.type || !held.writer || !type || held.type === type || address.kind !== "pointer") return undefined;
  if (!isScalar(type) || !isScalar(held.type) || instruction.opcode !== "load" || instruction.flags.length > 0)
    return undefined;
  if (!isMisread(module, access, address.object, held) || leavesObject(access)) return undefined;
  // No branch makes it right to misread a plain variable, but one may tell which member of a union is set.
  const isPlain =
    isScalar(address.object.type ?? module.types.void) &&
    address.object.kind === "stack" &&
    !isOptimized(module, instruction.block.body);
  if (!isPlain && !isEvidence(module, access)) return undefined;
  return contradictedPlace(module, instruction) || isToldByPlace(module, held.writer) ? undefined : held;
}

/** For each read of an object that is written as an array before it, all the writes to that. Zeros fit every type. */
const arrayWrites = defineBodyInModuleAnalysis(
  (module, body): ReadonlyMap<Access, ReadonlyMap<Type | undefined, Access>> => {
    const writes = new Map<MemoryObject, Map<Type | undefined, Access>>();
    const arrays = new Set<MemoryObject>();
    const reads = new Map<Access, ReadonlyMap<Type | undefined, Access>>();
    for (const access of memoryOf(module, body).eventsOf("access")) {
      const { address, type, instruction } = access;
      if (address.kind !== "pointer" || address.object.kind === "foreign") continue;
      if (access.reads && arrays.has(address.object)) reads.set(access, writes.get(address.object)!);
      if (!access.writes) continue;
      if (instruction.call && libraryFunction(module, instruction.call)?.writes === "fill") continue;
      writes.set(address.object, (writes.get(address.object) ?? new Map<Type | undefined, Access>()).set(type, access));
      if (address.offset.variable) arrays.add(address.object);
    }
    return reads;
  },
);

/** A write to the array that a load reads, if all of them are of one type and the load is of another. */
export function misreadArray(module: Module, access: Access): Access | undefined {
  const { instruction, address, type, found } = access;
  if (instruction.opcode !== "load" || address.kind !== "pointer" || found[0]?.writer || isInteger(type!, 8))
    return undefined;
  const { body } = ownMoment(access).activation;
  if (address.object.kind === "foreign" || punsOnPurpose(module, body)) return undefined;
  const writes = arrayWrites(module, body).get(access);
  const write = writes?.size === 1 ? [...writes.values()][0]! : undefined;
  if (!write?.type || isInteger(write.type, 8) || !areIncompatible(module, write.type, type!)) return undefined;
  // Code that the analysis does not see may have written a header.
  if (
    address.object.exposedAt !== undefined &&
    address.object.type === undefined &&
    memoryOf(module, body).callsUnknownCode
  )
    return undefined;
  const declared = address.object.type;
  if ((declared?.kind === "struct" && mayBeUnion(declared)) || takesFloatBits(module, instruction, write.type))
    return undefined;
  if ([access, write].some(({ pointer }) => isCastOnPurpose(module, pointer)) || leavesObject(access)) return undefined;
  return contradictedPlace(module, instruction) || isToldByPlace(module, write.instruction) ? undefined : write;
}
