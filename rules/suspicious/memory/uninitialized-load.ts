import { libraryFunction } from "../../../src/analysis/calls/library-calls.js";
import { mayRun } from "../../../src/analysis/flow/execution.js";
import { loopOf } from "../../../src/analysis/flow/loops.js";
import type { Use } from "../../../src/analysis/flow/uses.js";
import type { Pointer } from "../../../src/analysis/memory/domain/facts.js";
import { knownNumber } from "../../../src/analysis/memory/domain/numbers.js";
import type { MemoryObject } from "../../../src/analysis/memory/domain/objects.js";
import type { Access, Call, Moment, UnwrittenBranch, UnwrittenMember } from "../../../src/analysis/memory/events.js";
import { isFromMatureCompiler, isFromRustc, isOptimizedModule } from "../../../src/analysis/producer.js";
import type { RelatedSpan } from "../../../src/engine/finding.js";
import { defineRule, type Context } from "../../../src/engine/rule.js";
import type { Module } from "../../../src/ir/module.js";
import { isAggregate, isInteger } from "../../../src/ir/types.js";
import { targetBlock } from "../../../src/ir/values.js";
import type { Span } from "../../../src/source/span.js";
import { leavesObject, overrunObjects, touchesMemory } from "../helpers/bounds.js";
import { isEvidence, isOwn, onEvents, ownMoment, together } from "../helpers/evidence.js";
import { calledHere, madeHere, quoteObject, sceneOfAccess } from "../helpers/places.js";
import { decidingUse, omittingFork } from "./helpers/omitted-stores.js";
import { mayBeSet } from "./helpers/settable-objects.js";
import { hasShortCopy } from "./helpers/short-lengths.js";
import { goesWithTag } from "./helpers/tagged-values.js";
import { buildsOnValue, onlyMoves, usesOf } from "./helpers/telling-uses.js";

/** Compilers copy padding, empty structs and the payload of an empty optional, none of which anything writes. */
function mayBeCopy(module: Module, access: Access, origin: MemoryObject, { user }: Use): boolean {
  const { object, offset } = access.address as Pointer;
  const isFromKnownTool = isFromMatureCompiler(module) || isOptimizedModule(module);
  // Rust's `MaybeUninit<T>` has the type of `T`.
  if (isFromRustc(module) || (!isOwn(access) && isFromKnownTool)) return true;
  // A callee hands on a copy. If that decides something later, it is reported there.
  if (object !== origin && !isOwn(access)) return true;
  if (user.opcode === "store" && (object !== origin || !isOwn(access))) return true;
  // The payload of an empty optional is loaded, and then not chosen.
  if (user.opcode === "select" && origin.type !== access.type) return true;
  // A struct is passed around whole before its members are set, unless nothing could ever set them.
  if (isAggregate(access.type!) && mayBeSet(origin)) return true;
  if (goesWithTag(module, access, user)) return true;
  if (origin.kind === "heap") return isFromKnownTool && user.opcode === "store";
  const { type } = origin;
  if (type?.kind !== "struct" && !(type?.kind === "array" && isInteger(type.element, 8))) return false;
  if (user.opcode === "ret" && (knownNumber(offset) ?? 0) > 0) return false;
  return isFromKnownTool || knownNumber(origin.size) === 1;
}

function dependsOnValue(module: Module, access: Access, origin: MemoryObject, use: Use): boolean {
  if (buildsOnValue(use)) return false;
  // In a loop, only the first turn is known to be wrong, and the value may be meant for the later ones.
  const { block } = access.instruction;
  const maySetLater = loopOf(block) !== undefined && mayBeSet((access.address as Pointer).object);
  if (maySetLater && use.user.block !== block) return false;
  return !((maySetLater || mayBeCopy(module, access, origin, use)) && onlyMoves(use)) && mayRun(module, use.user);
}

function startsUnwritten(origin: MemoryObject): RelatedSpan[] {
  return madeHere(
    origin,
    origin.kind === "heap" ? "new memory from the heap is not cleared" : "a new slot holds no value",
  );
}

function describe({ type }: Access, origin: MemoryObject): string {
  const part = origin.kind === "heap" ? "the memory at " : origin.type === type ? "" : "a part of ";
  return part + quoteObject(origin, "a slot");
}

function checkOmission(access: Access, { module, report }: Context): void {
  const fork = omittingFork(module, access);
  const use = fork && decidingUse(module, access.instruction);
  if (!use) return;
  const origin = access.omission!.object;
  const label = fork.from.terminator!.operands.find((operand) => targetBlock(operand) === fork.to)!;
  report({
    span: access.pointer,
    message: `this \`load\` reads ${describe(access, origin)}, which one of the paths to here has not written`,
    related: [
      ...startsUnwritten(origin),
      { span: label, message: "nothing is stored if the branch goes this way" },
      { span: use.value, message: "the result is used here" },
    ],
    help: "store a value on that path too, or before the branch",
    cause: `${origin.definition!.start}`,
  });
}

function checkLoad(access: Access, object: MemoryObject, origin: MemoryObject, { module, report }: Context): void {
  const use = usesOf(access.instruction).find((it) => dependsOnValue(module, access, origin, it));
  if (!use) return;
  const isHeap = origin.kind === "heap";
  const what = `${object === origin ? "" : "a copy of "}${describe(access, origin)}`;
  const { span, subject, related } = sceneOfAccess(access);
  report({
    span,
    message: `${subject} ${what} before anything writes to it`,
    related: [...startsUnwritten(origin), ...related, { span: use.value, message: "the result is used here" }],
    help: isHeap ? "store a value first, or call `calloc` for zeros" : "store a value first",
    cause: `${origin.definition!.start}`,
  });
}

/** The load may have looked like a harmless copy. */
function checkDecision(
  moment: Moment,
  origin: MemoryObject,
  span: Span,
  subject: string,
  { module, report }: Context,
): void {
  if (!isEvidence(module, moment) || hasShortCopy(module, ownMoment(moment), origin)) return;
  // Nothing has written what lies outside an object either, but that is the finding of `out-of-bounds`.
  if (overrunObjects(module, ownMoment(moment).activation.body).has(origin)) return;
  report({
    span,
    message: `${subject} ${quoteObject(origin, "a slot")}, which was read before anything wrote to it`,
    related: [...startsUnwritten(origin), ...calledHere(moment)],
    help: "store a value first",
    cause: `${origin.definition!.start}`,
  });
}

function checkBranch(event: UnwrittenBranch, context: Context): void {
  checkDecision(event, event.origin, event.instruction.operands[0]!, "this branch depends on", context);
}

function checkLibraryCall(event: Call, context: Context): void {
  const { library, args, instruction } = event;
  const position = library ? args.findIndex(({ kind }) => kind === "unwritten") : -1;
  const value = position < 0 ? undefined : args[position];
  if (value?.kind === "unwritten")
    checkDecision(event, value.object, instruction.call.args[position]!, "this argument comes from", context);
}

function checkAccess(access: Access, context: Context): void {
  const { module, report } = context;
  const { found, address, instruction, string } = access;
  if (access.omission) return checkOmission(access, context);
  if (address.kind === "unwritten" && touchesMemory(access))
    return checkDecision(access, address.object, access.pointer, "this address comes from", context);
  const content = found[0]?.value;
  if (
    content?.kind !== "unwritten" ||
    address.kind !== "pointer" ||
    found.some(({ value }) => value.kind !== "unwritten")
  )
    return;
  const origin = content.object;
  // Those are the findings of `out-of-bounds` and `count-as-length`.
  if (leavesObject(access) || !isEvidence(module, access) || hasShortCopy(module, ownMoment(access), origin)) return;
  if (instruction.opcode === "load") return checkLoad(access, address.object, origin, context);
  if (!string) return;
  report({
    span: instruction.call!.callee,
    message: "this call reads a string from memory that nothing has written to",
    related: [...startsUnwritten(origin), ...calledHere(access)],
    help: "write a string there first; a zero in the first byte makes an empty one",
    cause: `${origin.definition!.start}`,
  });
}

function checkMember(event: UnwrittenMember, { module, report }: Context): void {
  const { instruction, origin } = event;
  const isCopy = (use: Use): boolean =>
    onlyMoves(use) &&
    (!use.user.call || isFromMatureCompiler(module) || libraryFunction(module, use.user.call) === undefined);
  const use = usesOf(instruction).find(
    (it) => it.user.block === instruction.block && !buildsOnValue(it) && !isCopy(it),
  );
  if (!use || !isEvidence(module, event)) return;
  report({
    span: instruction.operands[0]!,
    message: `this takes out a part of ${quoteObject(origin, "a slot")} that nothing has written to`,
    related: [
      ...startsUnwritten(origin),
      ...calledHere(event),
      { span: use.value, message: "the result is used here" },
    ],
    help: "store a value first",
    cause: `${origin.definition!.start}`,
  });
}

export const uninitializedLoad = defineRule({
  id: "uninitialized-load",
  summary: "a stack slot, or memory from `malloc`, is written before it is read",
  level: "warn",
  body: together(
    onEvents("access", checkAccess),
    onEvents("unwritten-member", checkMember),
    onEvents("unwritten-branch", checkBranch),
    onEvents("call", checkLibraryCall),
  ),
});
