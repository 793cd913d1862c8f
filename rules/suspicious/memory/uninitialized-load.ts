import { argumentAttribute } from "../../../src/analysis/calls/call-attributes.js";
import { likelyLayout } from "../../../src/analysis/types/likely-layout.js";
import { isFromClangOrRustc, isOptimizedModule } from "../../../src/analysis/producer.js";
import { followsTestOf } from "../../../src/analysis/flow/guards.js";
import { isMeantToRun, mayRun } from "../../../src/analysis/flow/execution.js";
import { loopOf } from "../../../src/analysis/flow/loops.js";
import { leavesObject } from "../../../src/analysis/memory/memory-objects.js";
import { slotBehind, tracerOf, type Slot, type SlotAccess } from "../../../src/analysis/memory/stack-slots.js";
import { unwrittenLoads, type UnwrittenLoad } from "../../../src/analysis/memory/unwritten-loads.js";
import { localUses, type Use } from "../../../src/analysis/flow/uses.js";
import type { RelatedSpan } from "../../../src/engine/finding.js";
import { defineRule, type Context } from "../../../src/engine/rule.js";
import { hasFlag, headSpan, isCall } from "../../../src/ir/instructions.js";
import type { Module } from "../../../src/ir/module.js";
import { isInteger } from "../../../src/ir/types.js";
import type { Opcode } from "../../../src/llvm/opcodes.js";
import { knownCallee } from "../helpers/callees.js";
import { quoteName } from "../helpers/places.js";
import { shortLength } from "./helpers/short-lengths.js";

/** Instructions with which a value is built up piece by piece, from whatever its slot held. */
const builders: ReadonlySet<Opcode> = new Set(["freeze", "insertvalue", "insertelement", "shufflevector"]);

/** Instructions that pass bits on and do not depend on them. */
const movers: ReadonlySet<Opcode> = new Set(["store", "ret", "phi", "select", "bitcast", "extractvalue"]);

/** Rust's `MaybeUninit<T>` has the type of `T`. */
const rustSymbol = /^_ZN.*17h[\da-f]{16}E|^_R[A-Z]/;

/** Setting a bit field clears its bits, puts the new ones in, and stores the word back. */
function setsBitField({ user }: Use): boolean {
  if (user.opcode !== "and" || user.operands[1]!.kind !== "integer") return false;
  return (localUses(user.block.body).get(user) ?? []).every(
    ({ user: next }) => next.opcode === "or" || next.opcode === "store",
  );
}

function onlyMoves(module: Module, { user, index }: Use): boolean {
  const { call, opcode } = user;
  if (call) {
    const isArgument = index > 0 && index <= call.args.length;
    return isArgument && !argumentAttribute(call, index - 1, "noundef", knownCallee(module, call));
  }
  return movers.has(opcode) && !(opcode === "store" && index === 1) && !(opcode === "select" && index === 0);
}

/** Compilers copy padding, empty structs and the payload of an empty optional, none of which anything writes. */
function mayBeCopy(module: Module, { read, slot }: UnwrittenLoad, { user }: Use): boolean {
  const { statedType, call } = slot.alloca;
  const { type } = statedType!;
  const isFromKnownTool = isFromClangOrRustc(module) || isOptimizedModule(module);
  if (rustSymbol.test(user.block.body.function.name.text)) return true;
  if (call) return isFromKnownTool && user.opcode === "store";
  if (type.kind !== "struct" && !(type.kind === "array" && isInteger(type.element, 8))) return false;
  if (user.opcode === "ret" && read.start > 0) return false;
  return isFromKnownTool || likelyLayout(module).allocSize(type) === 1;
}

function dependsOnValue(module: Module, found: UnwrittenLoad, use: Use): boolean {
  if (builders.has(use.user.opcode) || setsBitField(use)) return false;
  // In a loop, only the first turn is known to be wrong, and the value may be meant for the later ones.
  const { block } = found.read.instruction;
  const isWrittenLater = found.slot.writes.length + found.slot.escapes.length > 0 && loopOf(block) !== undefined;
  if (isWrittenLater && use.user.block !== block) return false;
  return !((isWrittenLater || mayBeCopy(module, found, use)) && onlyMoves(module, use)) && mayRun(module, use.user);
}

function tellingUse(module: Module, found: UnwrittenLoad): Use | undefined {
  const load = found.read.instruction;
  const uses = localUses(load.block.body).get(load);
  return uses?.find((use) => dependsOnValue(module, found, use));
}

const maxWritesTried = 8;
const maxDistance = 16;

/** The cause is then the finding of `count-as-length`. */
function followsShortCopy(module: Module, { slot }: UnwrittenLoad): boolean {
  return slot.writes.slice(0, maxWritesTried).some(({ instruction: it }) => isCall(it) && shortLength(module, it));
}

/**
 * Whether the load runs only after a test of another slot that is written together with its own, as the key of a cache
 * or the flag of an optional is. The test then says whether there is a value.
 */
function followsTestOfCompanion(module: Module, { read, slot }: UnwrittenLoad): boolean {
  const isTested = ({ instruction: { opcode, operands } }: SlotAccess): boolean =>
    opcode === "store" && followsTestOf(module, tracerOf(module).value(operands[0]!), read.instruction.block);
  return [...slot.writes.slice(0, maxWritesTried).map((it) => it.instruction), ...slot.escapes.slice(0, maxWritesTried)]
    .flatMap(({ block, index }) => block.instructions.slice(Math.max(index - maxDistance, 0), index + maxDistance))
    .some((near) => {
      const companion = near.opcode === "store" ? slotBehind(module, near.operands[1]!) : undefined;
      return companion?.writes
        .slice(0, maxWritesTried)
        .some((it) => it.instruction.block !== near.block && isTested(it));
    });
}

function checkLoad(found: UnwrittenLoad, { module, report }: Context): void {
  const { read, slot } = found;
  const load = read.instruction;
  // A volatile slot may have been written before a `longjmp` came back.
  if (hasFlag(load, "volatile") && slot.writes.length + slot.escapes.length > 0) return;
  const pointer = load.operands[0]!;
  const origin = tracerOf(module).origin(pointer) ?? pointer;
  const isOutside = Number.isFinite(read.end) && leavesObject(module, origin, read.start, read.end - read.start);
  const use = !isOutside && tellingUse(module, found);
  if (!use) return;
  const isHeap = slot.alloca.call !== undefined;
  const part = isHeap ? "the memory at " : slot.alloca.statedType!.type === load.type ? "" : "a part of ";
  report({
    span: pointer,
    message: `this \`load\` reads ${part}${quoteName(origin, "a slot")} before anything writes to it`,
    related: [madeHere(slot), { span: use.value, message: "the result is used here" }],
    help: isHeap ? "store a value first, or call `calloc` for zeros" : "store a value first",
    cause: `${slot.alloca.start}`,
  });
}

function madeHere({ alloca }: Slot): RelatedSpan {
  return {
    span: headSpan(alloca),
    message: alloca.call ? "`malloc` does not clear its memory" : "a new slot holds no value",
  };
}

export const uninitializedLoad = defineRule({
  id: "uninitialized-load",
  summary: "a stack slot, or memory from `malloc`, is written before it is read",
  level: "warn",
  body(body, context) {
    const { module, report } = context;
    for (const found of unwrittenLoads(module, body)) {
      const { read, slot } = found;
      const { call } = read.instruction;
      if (!mayRun(module, read.instruction) || followsShortCopy(module, found) || followsTestOfCompanion(module, found))
        continue;
      if (!call) {
        checkLoad(found, context);
      } else if (isMeantToRun(module, read.instruction)) {
        report({
          span: call.callee,
          message: "this call reads a string from memory that nothing has written to",
          related: [madeHere(slot)],
          help: "write a string there first; a zero in the first byte makes an empty one",
          cause: `${slot.alloca.start}`,
        });
      }
    }
  },
});
