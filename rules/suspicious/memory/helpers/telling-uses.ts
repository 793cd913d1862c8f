// Which uses of a loaded value depend on its bits.
import { argumentAttribute } from "../../../../src/analysis/calls/call-attributes.js";
import { localUses, type Use } from "../../../../src/analysis/flow/uses.js";
import { derivesPointer } from "../../../../src/analysis/values/definitions.js";
import type { Instruction } from "../../../../src/ir/instructions.js";
import type { Opcode } from "../../../../src/llvm/opcodes.js";

/** Instructions with which a value is built up piece by piece, from whatever its slot held. */
const builders: ReadonlySet<Opcode> = new Set(["freeze", "insertvalue", "insertelement", "shufflevector"]);
/** Instructions that pass bits on and do not depend on them. */
const movers: ReadonlySet<Opcode> = new Set(["store", "ret", "phi", "select", "bitcast", "extractvalue"]);

export function usesOf(instruction: Instruction): readonly Use[] {
  return localUses(instruction.block.body).get(instruction) ?? [];
}

/** Setting a bit field clears its bits, puts the new ones in, and stores the word back. */
function setsBitField({ user }: Use): boolean {
  if (user.opcode !== "and" || user.operands[1]!.kind !== "integer") return false;
  return usesOf(user).every(({ user: next }) => next.opcode === "or" || next.opcode === "store");
}

export function buildsOnValue(use: Use): boolean {
  return builders.has(use.user.opcode) || setsBitField(use);
}

function passesOn({ user, index }: Use): boolean {
  const { call, opcode } = user;
  if (call) return index > 0 && index <= call.args.length && !argumentAttribute(call, index - 1, "noundef");
  return movers.has(opcode) && !(opcode === "store" && index === 1) && !(opcode === "select" && index === 0);
}

/** A calling convention may widen a value on its way. */
export function onlyMoves(use: Use): boolean {
  return use.user.opcode === "zext" ? usesOf(use.user).every(passesOn) : passesOn(use);
}

/** The use of a pointer as the address of an access or a call, also behind one offset. */
export function useAsAddress(pointer: Instruction): Use | undefined {
  const goesThrough = ({ user, index }: Use): boolean =>
    user.call ? index === 0 : user.opcode === "load" || (user.opcode === "store" && index === 1);
  return usesOf(pointer).find(
    (use) => goesThrough(use) || (derivesPointer(use.user) && usesOf(use.user).some(goesThrough)),
  );
}
