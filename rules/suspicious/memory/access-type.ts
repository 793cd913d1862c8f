import { mayRun } from "../../../src/analysis/flow/execution.js";
import type { Cell } from "../../../src/analysis/memory/domain/cells.js";
import type { Pointer } from "../../../src/analysis/memory/domain/facts.js";
import type { MemoryObject } from "../../../src/analysis/memory/domain/objects.js";
import type { Access } from "../../../src/analysis/memory/events.js";
import { functionBehind } from "../../../src/analysis/memory/steps/calls.js";
import { isFromMatureCompiler } from "../../../src/analysis/producer.js";
import { storedType, storedTypeSpan } from "../../../src/analysis/types/stored-type.js";
import type { RelatedSpan } from "../../../src/engine/finding.js";
import { defineRule, forEachKey, type Context } from "../../../src/engine/rule.js";
import { opcodeSpan, type Instruction } from "../../../src/ir/instructions.js";
import type { Type } from "../../../src/ir/types.js";
import { quoteType } from "../../../src/ir/wording.js";
import { overruns } from "../helpers/bounds.js";
import { isEvidence, isOwn, onEvents } from "../helpers/evidence.js";
import { calledHere, quoteObject, quoteValue, sceneOfAccess } from "../helpers/places.js";
import { contradictedPlace, punsOnPurpose } from "./helpers/contradicted-places.js";
import { pointerOperand, areIncompatible, declaredPlace, firstScalar, isScalar } from "./helpers/declared-places.js";
import { isHalfWritten, misreadArray, misreadCell } from "./helpers/misread-memory.js";
import { structViewOf } from "./helpers/struct-views.js";

function advise(held: Type, used: Type, isStore: boolean): string {
  if (held.kind === "pointer" && used.kind !== "pointer")
    return `if the ${quoteType(used)} lies behind that pointer, load the pointer first`;
  if (used.kind === "pointer" && !isStore) return "if this is the address that is needed, use it without a `load`";
  return isStore
    ? `convert the value to ${quoteType(held)} first, or correct the type of the place`
    : `load ${quoteType(held)}, and convert the result`;
}

function checkPlace(instruction: Instruction, { module, report }: Context): void {
  const place = contradictedPlace(module, instruction);
  if (!place || overruns(module, instruction.block.body).has(instruction) || !mayRun(module, instruction)) return;
  const [used, held, isStore] = [storedType(instruction), firstScalar(place.type)!, instruction.opcode === "store"];
  const name = quoteValue(pointerOperand(instruction), "its pointer");
  report({
    span: storedTypeSpan(instruction),
    message: `this ${isStore ? "stores" : "loads"} ${quoteType(used)}, but ${name} points to ${quoteType(held)}`,
    related: [{ span: place.span, message: "it gets its type here" }],
    notes: ["memory keeps bits, and converts nothing"],
    help: advise(held, used, isStore),
    group: `${place.key} ${used.id}`,
  });
}

function writtenHere({ writer, type }: Pick<Cell, "writer" | "type">): RelatedSpan {
  const span = writer!.kind === "instruction" ? (writer!.call?.callee ?? opcodeSpan(writer!)) : writer!;
  return { span, message: `it is written as ${quoteType(type!)} here` };
}

function checkLoad(access: Access, { module, report }: Context): void {
  const arrayWrite = misreadArray(module, access);
  const held = arrayWrite ? { writer: arrayWrite.instruction, type: arrayWrite.type } : misreadCell(module, access);
  if (!held) return;
  const { instruction, address, type } = access;
  const { object } = address as Pointer;
  const name = object.type && isScalar(object.type) ? quoteObject(object) : `memory in ${quoteObject(object)}`;
  report({
    span: storedTypeSpan(instruction),
    message: `${name} is written as ${quoteType(held.type!)}, and loaded as ${quoteType(type!)} here`,
    related: [writtenHere(held), ...calledHere(access)],
    notes: [isHalfWritten(access) ? "nothing has written the other bytes" : "memory keeps bits, and converts nothing"],
    help: advise(held.type!, type!, false),
    cause: `${instruction.start}`,
  });
}

/** One load too many through a pointer to a struct: its first member is a number, and is then used as an address. */
function checkFirstMember(access: Access, { module, report }: Context): void {
  const { instruction, pointer, type } = access;
  if (instruction.opcode !== "load" || type!.kind !== "pointer" || !isOwn(access) || access.conditions.branches > 0)
    return;
  if (module.types.typedPointers || punsOnPurpose(module, instruction.block.body) || declaredPlace(pointer)) return;
  const struct = structViewOf(module, instruction, pointer)?.statedType;
  const first = struct && firstScalar(struct.type);
  if (!first || !areIncompatible(module, first, type!)) return;
  report({
    span: storedTypeSpan(instruction),
    message: `this loads ${quoteType(type!)}, but ${quoteValue(pointer, "its pointer")} points to ${quoteType(struct.type)}, which starts with ${quoteType(first)}`,
    related: [{ span: struct, message: "it is used as that type here" }],
    help: advise(first, type!, false),
    cause: `${instruction.start}`,
  });
}

/** The address of a variable, in place of the string that it points to. */
function checkString(access: Access, { module, report }: Context): void {
  const { address, found } = access;
  if (address.kind !== "pointer") return;
  const held = found[0]?.writer && found[0].start === found[0].valueStart ? found[0] : undefined;
  const holdsPointer = held
    ? held.type?.kind === "pointer"
    : address.object.kind === "stack" && address.object.type?.kind === "pointer";
  if (!holdsPointer || found[0]?.value.kind === "unwritten" || !isEvidence(module, access)) return;
  // A union may hold a short string in the place of a pointer.
  if (!held && isFromMatureCompiler(module)) return;
  const { span, subject, related, cause } = sceneOfAccess(access);
  report({
    span,
    message: `${subject} a string from ${quoteObject(address.object)}, which holds a pointer there`,
    related: [...(held ? [writtenHere(held)] : []), ...related],
    help: "load the pointer, and pass that",
    cause,
  });
}

/** The first bytes of a function's code, in place of its address. */
function checkCodeLoad(access: Access, object: MemoryObject, { module, report }: Context): void {
  const { instruction, pointer, type } = access;
  if (instruction.opcode !== "load" || type!.kind !== "pointer" || !isEvidence(module, access)) return;
  report({
    span: pointer,
    message: `this loads a pointer from the code of ${quoteObject(object)}`,
    related: calledHere(access),
    help: "the name of a function is its address already: use it without a `load`",
    cause: `${instruction.start}`,
  });
}

export const accessType = defineRule({
  id: "access-type",
  summary: "memory is read as the type that it was declared or written as",
  level: "warn",
  instruction: forEachKey(["load", "store"], checkPlace),
  body: onEvents("access", (access, context) => {
    const { address, reads, string } = access;
    if (!reads || address.kind !== "pointer") return;
    if (string) checkString(access, context);
    else if (functionBehind(address)) checkCodeLoad(access, address.object, context);
    else if (address.object.kind === "foreign" && !access.found[0]?.writer) checkFirstMember(access, context);
    else checkLoad(access, context);
  }),
});
