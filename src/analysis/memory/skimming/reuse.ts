// In optimized code, the end of a life counts only until the next branch or unknown call. So a short look ahead tells
// whether it can matter.
import type { Block } from "../../../ir/functions.js";
import { intrinsicName, type Instruction } from "../../../ir/instructions.js";
import type { Module } from "../../../ir/module.js";
import { definingInstruction, targetBlock, type Value } from "../../../ir/values.js";
import { libraryFunction } from "../../calls/library-calls.js";
import { incomingValue } from "../../flow/incoming-values.js";
import { baseOf } from "./origins.js";

/** In operands. A longer way is taken to have a use. */
const longestWay = 256;

function isSameName(one: Value, other: Value): boolean {
  return (one.kind === "local" || one.kind === "global") && one.kind === other.kind && one.target === other.target;
}

/** The optimizer gives a place one name, unless it is a constant expression. */
function placeOf({ operands }: Instruction): Value {
  const place = operands[0]!;
  return place.kind === "expression" ? baseOf(place) : place;
}

/** Two loads from one place may give the same pointer. */
function mayBeSame(one: Value, other: Value): boolean {
  if (isSameName(one, other)) return true;
  const load = definingInstruction(one);
  const reload = definingInstruction(other);
  if (load?.opcode !== "load" || reload?.opcode !== "load") return false;
  return isSameName(placeOf(load), placeOf(reload));
}

function onlySuccessor({ opcode, operands }: Instruction): Block | undefined {
  if (opcode === "invoke") return targetBlock(operands.at(-2)!);
  return opcode === "br" && operands.length === 1 ? targetBlock(operands[0]!) : undefined;
}

class LookAhead {
  /** The phis on the way that get the pointer. */
  private readonly phis: Instruction[] = [];

  constructor(private readonly base: Value) {}

  has(value: Value | undefined): boolean {
    if (value?.type.kind !== "pointer") return false;
    const base = baseOf(value);
    return mayBeSame(base, this.base) || this.phis.includes(definingInstruction(base)!);
  }

  passPhi(phi: Instruction, from: Block): void {
    if (phi.type.kind === "pointer" && this.has(incomingValue(phi, from))) this.phis.push(phi);
  }

  isUsedBy({ opcode, operands, call }: Instruction): boolean {
    if (call) return call.args.some((argument) => this.has(argument));
    if (opcode === "store") return this.has(operands[1]);
    return (opcode === "load" || opcode === "atomicrmw" || opcode === "cmpxchg") && this.has(operands[0]);
  }
}

/** Whether the object of a pointer may be used after an instruction, with no branch or unknown call in between. */
export function mayBeUsedAfter(module: Module, start: Instruction, pointer: Value): boolean {
  const ahead = new LookAhead(baseOf(pointer));
  let from = start.block;
  for (let at = start, length = 0; ;) {
    if (at === at.block.terminator) {
      const next = onlySuccessor(at);
      if (!next) return false;
      from = at.block;
      at = next.instructions[0]!;
    } else {
      at = at.block.instructions[at.index + 1]!;
    }
    length += at.opcode === "phi" ? 1 : at.operands.length + 1;
    if (length > longestWay) return true;
    const intrinsic = at.call && intrinsicName(at.call);
    if (at.opcode === "phi") ahead.passPhi(at, from);
    else if (intrinsic?.startsWith("llvm.lifetime.")) continue;
    else if (ahead.isUsedBy(at)) return true;
    else if (at.call && !intrinsic && !libraryFunction(module, at.call)) return false;
  }
}
