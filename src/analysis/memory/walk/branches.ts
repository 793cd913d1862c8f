// Which ways a terminator can take, and what each of them shows.
import type { Block } from "../../../ir/functions.js";
import type { Instruction } from "../../../ir/instructions.js";
import { targetBlock, type Value } from "../../../ir/values.js";
import { successorLabels } from "../../flow/control-flow.js";
import { asCondition, comparison, decide, negated, openComparison } from "../domain/comparisons.js";
import type { Comparison } from "../domain/facts.js";
import { knownBits } from "../domain/numbers.js";
import type { Machine } from "./machine.js";

export interface Way {
  readonly to: Block;
  /** Undefined if control takes this way for certain, unless an allocation fails. */
  readonly holds: Comparison | undefined;
  /** It is taken only if an allocation fails. */
  readonly isUnlikely: boolean;
}

export function way(label: Value, holds?: Comparison, isUnlikely = false): Way {
  return { to: targetBlock(label)!, holds, isUnlikely };
}

function waysOfBranch(machine: Machine, { operands }: Instruction): Way[] {
  const condition = asCondition(machine.factOf(operands[0]!));
  const outcome = decide(condition, machine.state.conditions);
  if (outcome !== undefined) return [way(operands[outcome ? 1 : 2]!)];
  const { expected } = condition;
  if (expected === undefined) return [way(operands[1]!, condition), way(operands[2]!, negated(condition))];
  const likely = way(operands[expected ? 1 : 2]!);
  return machine.frame.caller ? [likely] : [way(operands[expected ? 2 : 1]!, condition, true), likely];
}

function waysOfSwitch(machine: Machine, { operands }: Instruction): Way[] {
  const subject = machine.factOf(operands[0]!);
  const { type } = operands[0]!;
  const width = type.kind === "integer" ? type.bits : 1;
  const bits = knownBits(subject, width);
  const ways: Way[] = [];
  machine.budget.spendOn(operands.length);
  for (let at = 2; at < operands.length; at += 2) {
    const value = machine.factOf(operands[at]!);
    const test =
      subject.kind === "number" && value.kind === "number" ? comparison("eq", subject, value) : openComparison();
    const outcome = bits === undefined ? decide(test, machine.state.conditions) : bits === knownBits(value, width);
    if (outcome) return [way(operands[at + 1]!)];
    if (outcome === undefined) ways.push(way(operands[at + 1]!, test));
  }
  return [...ways, way(operands[1]!, ways.length > 0 ? openComparison() : undefined)];
}

/** For any terminator but an `invoke` and a `br` with no condition. */
export function waysOf(machine: Machine, terminator: Instruction): Way[] {
  const { opcode, operands } = terminator;
  const subject =
    opcode === "br" || opcode === "switch" || opcode === "indirectbr" ? machine.factOf(operands[0]!) : undefined;
  if (subject?.kind === "undefined") {
    machine.events.push({ kind: "undefined-branch", source: subject.source, ...machine.moment(terminator) });
  } else if (subject?.kind === "unwritten") {
    machine.events.push({ kind: "unwritten-branch", origin: subject.object, ...machine.moment(terminator) });
  }
  if (opcode === "br") return waysOfBranch(machine, terminator);
  if (opcode === "switch") return waysOfSwitch(machine, terminator);
  return successorLabels(terminator).map((label) => way(label, openComparison()));
}
