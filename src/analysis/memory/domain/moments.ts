import type { Body } from "../../../ir/functions.js";
import type { CallInstruction, Instruction } from "../../../ir/instructions.js";
import type { Conditions } from "./conditions.js";
import type { Fact } from "./facts.js";

/** One run of a function: the one that is being checked, or one that a call has led into. */
export interface Activation {
  readonly body: Body;
  readonly args: readonly Fact[];
  /** The call that led here. */
  readonly caller: Moment<CallInstruction> | undefined;
}

/** An instruction, on the paths with some conditions. An instruction in a loop or a callee has several. */
export interface Moment<Kind extends Instruction = Instruction> {
  readonly instruction: Kind;
  readonly activation: Activation;
  readonly conditions: Conditions;
}
