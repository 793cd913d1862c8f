import type { Body, Parameter } from "../../../ir/functions.js";
import type { CallInstruction, Instruction } from "../../../ir/instructions.js";
import type { Fact } from "../domain/facts.js";
import type { MemoryObject } from "../domain/objects.js";
import type { Activation, Moment } from "../events.js";
import type { Schedule } from "./schedule.js";

/** The values of one activation. They need no copy for each path: a value is only used where its definition dominates. */
export class Frame implements Activation {
  /** The latest result of each instruction, by its position in the schedule. */
  readonly results: (Fact | undefined)[];
  readonly slots: MemoryObject[] = [];
  readonly depth: number;
  /** For a callee: see `parameterCopies`. Rules may ask about any slot of the function that is being checked. */
  copies: readonly (Parameter | undefined)[] | undefined = undefined;

  constructor(
    readonly body: Body,
    readonly schedule: Schedule,
    readonly args: readonly Fact[],
    readonly caller: Moment<CallInstruction> | undefined,
    readonly parent: Frame | undefined,
    /** Whether another activation of the same function has led to it. */
    readonly isRecursive = false,
  ) {
    this.results = new Array<Fact | undefined>(schedule.length);
    this.depth = parent ? parent.depth + 1 : 0;
  }

  /** -1 for an instruction that is not scheduled. */
  positionOf({ block, index }: Instruction): number {
    const first = this.schedule.positions[block.index]!;
    return first < 0 ? -1 : first + index;
  }

  resultOf(instruction: Instruction): Fact | undefined {
    const position = this.positionOf(instruction);
    return position < 0 ? undefined : this.results[position];
  }
}
