import type { Block } from "../../ir/functions.js";
import type { Instruction } from "../../ir/instructions.js";
import type { Module } from "../../ir/module.js";
import { definingInstruction, integerValue, isConstant, type Value } from "../../ir/values.js";
import { defineBodyInModuleAnalysis } from "../body-in-module.js";
import { isNull } from "../values/constant-shapes.js";
import { controlFlow } from "./control-flow.js";
import { dominators } from "./dominators.js";
import { loopOf } from "./loops.js";
import { tracerOf } from "../memory/stack-slots.js";

const maxValuesVisited = 24;
const maxGuardsTried = 16;

/** A constant by the place where it was written. */
type Tested = Value | "empty";

/**
 * The constants that reach some values through variables. A null pointer and a zero also count as one and the same,
 * since a test of the length guards the pointer to an empty array.
 */
function constantsBehind(module: Module, values: readonly Value[]): Tested[] {
  const pending = values.slice(0, maxValuesVisited);
  const constants: Value[] = [];
  for (let index = 0; index < pending.length && index < maxValuesVisited; index++) {
    const instruction = definingInstruction(pending[index]!);
    if (!instruction) continue;
    const source = tracerOf(module).value(pending[index]!);
    if (source === pending[index]) pending.push(...instruction.operands.slice(0, maxValuesVisited));
    else (isConstant(source) ? constants : pending).push(source);
  }
  return constants.some((it) => isNull(it) || integerValue(it) === 0n) ? [...constants, "empty"] : constants;
}

/** For each such constant, the blocks that are entered only after a test of it whose outcome is not known. */
const guardsOf = defineBodyInModuleAnalysis((module, body): ReadonlyMap<Tested, readonly Block[]> => {
  const { successors, predecessors } = controlFlow(body);
  const guards = new Map<Tested, Block[]>();
  for (const block of body.blocks) {
    const { terminator } = block;
    if (terminator?.opcode !== "br" || tracerOf(module).integer(terminator.operands[0]!) !== undefined) continue;
    // Every loop ends, whatever its bound.
    const staysInLoop = (next: Block): boolean => loopOf(block) === undefined || loopOf(block) === loopOf(next);
    for (const constant of constantsBehind(module, terminator.operands.slice(0, 1))) {
      if (!guards.has(constant)) guards.set(constant, []);
      guards
        .get(constant)!
        .push(...successors[block.index]!.filter((it) => predecessors[it.index]!.length === 1 && staysInLoop(it)));
    }
  }
  return guards;
});

/** Whether a block runs only after a test of a variable that holds this constant. */
export function followsTestOf(module: Module, constant: Tested, block: Block): boolean {
  const guards = guardsOf(module, block.body).get(constant) ?? [];
  return guards.length > maxGuardsTried || guards.some((guard) => dominators(block.body).dominates(guard, block));
}

/** Whether an instruction runs only after a test of a variable that it uses, as in `p = NULL; if (isValid(p)) *p`. */
export function followsTest(module: Module, { operands, block }: Instruction): boolean {
  return constantsBehind(module, operands).some((constant) => followsTestOf(module, constant, block));
}
