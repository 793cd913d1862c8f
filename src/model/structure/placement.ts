// A block starts with its phis, and then its pad. Whatever is put among them goes to the nearest place that LLVM allows.
import type { Instruction } from "../instructions/index.js";
import type { Block } from "./block.js";

/** A block for its end, or the instruction before which to insert. */
export type Point = Block | Instruction;

/** A `catchswitch` is left out: it ends its block too, so nothing can go after it. */
function isOpeningPad({ kind }: Instruction): boolean {
  return kind === "landingpad" || kind === "catchpad" || kind === "cleanuppad";
}

export function opensBlock(instruction: Instruction): boolean {
  return instruction.kind === "phi" || isOpeningPad(instruction);
}

/** The first place that can take any instruction. */
export function pointAtStart(block: Block): Point {
  const first = block.chain.afterLeading("phi");
  return (first && isOpeningPad(first) ? first.next : first) ?? block;
}

export function pointAfter(instruction: Instruction, block: Block): Point {
  const { next } = instruction;
  return next && opensBlock(instruction) && opensBlock(next) ? pointAtStart(block) : (next ?? block);
}

/** Where the code went that was meant to stand before a phi or a pad, so that more of it stays in order. */
const standIns = new WeakMap<Instruction, Point>();

export function pointBefore(instruction: Instruction, block: Block): Point {
  if (!opensBlock(instruction)) return instruction;
  const known = standIns.get(instruction);
  if (known && (known.kind === "block" ? known === block && !block.terminator : known.block === block)) return known;
  const point = pointAtStart(block);
  standIns.set(instruction, point);
  return point;
}

export function instructionAt(point: Point): Instruction | undefined {
  return point.kind === "block" ? undefined : point;
}

/** The instruction before which a phi or a pad goes, if it is meant to go before `next`. */
export function nextOfOpener(
  opener: Instruction,
  block: Block,
  next: Instruction | undefined,
): Instruction | undefined {
  if (opener.kind !== "phi") return next?.kind === "phi" ? block.chain.afterLeading("phi") : next;
  return next?.kind === "phi" ? next : block.chain.afterLeading("phi");
}
