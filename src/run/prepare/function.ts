// Turns a function into segments of steps.
import type { Block, Func, Instruction } from "../../model/index.js";
import { calledIntrinsic, intrinsicOperation } from "../intrinsics/index.js";
import type { Code, Exit, Segment, Step } from "../code.js";
import { Unsupported } from "../endings.js";
import { fastStep } from "../fast/index.js";
import { RegisterSlots } from "../fast/register-slots.js";
import type { Machine } from "../machine.js";
import { operationOf } from "../operations/index.js";
import { callExit, terminatorExit } from "./control.js";
import { memoryOperandsOf, memoryOperation } from "./memory.js";
import { Scope } from "./scope.js";

/** Undefined for an instruction that does nothing. */
function generalStep(scope: Scope, instruction: Instruction): Step | undefined {
  const { machine } = scope;
  switch (instruction.kind) {
    case "phi":
    case "fence":
      return undefined;
    case "alloca":
    case "load":
    case "store":
    case "atomicrmw":
    case "cmpxchg":
    case "va_arg":
      return scope.stepOf(instruction, memoryOperandsOf(instruction), memoryOperation(machine, instruction));
    case "call":
    case "invoke": {
      const operation = intrinsicOperation(machine, instruction);
      return operation && scope.stepOf(instruction, instruction.args, operation);
    }
    case "binary":
    case "unary":
    case "cast":
    case "icmp":
    case "fcmp":
    case "select":
    case "getelementptr":
    case "extractvalue":
    case "insertvalue":
    case "extractelement":
    case "insertelement":
    case "shufflevector":
      return scope.stepOf(instruction, instruction.operands, operationOf(machine.memory, instruction));
    default:
      throw new Unsupported(`the instruction \`${instruction.opcode}\``);
  }
}

class Preparer {
  private readonly scope: Scope;
  private readonly slots: RegisterSlots | undefined;

  constructor(
    private readonly machine: Machine,
    definition: Func,
  ) {
    this.scope = new Scope(machine, definition);
    const isFast = !machine.options.withoutFastPaths && !machine.tracer?.showsInstructions;
    this.slots = isFast ? new RegisterSlots(this.scope) : undefined;
  }

  prepare(): Code {
    const { scope } = this;
    for (const block of scope.definition.blocks) this.addBlock(block);
    return { registers: scope.registers, entry: scope.segmentOf(scope.definition.entry!) };
  }

  private addBlock(block: Block): void {
    let segment = this.scope.segmentOf(block);
    segment.cost = 0;
    for (const instruction of block.instructions) {
      segment.cost++;
      segment.site = instruction;
      try {
        segment = this.addInstruction(segment, instruction);
      } catch (error) {
        if (!(error instanceof Unsupported)) throw error;
        segment.exit = this.refusal(instruction, error);
        return;
      }
    }
  }

  /** Returns the segment to which the next instruction belongs. */
  private addInstruction(segment: Segment, instruction: Instruction): Segment {
    const { scope } = this;
    const tracer = this.machine.tracer?.showsInstructions ? this.machine.tracer : undefined;
    const isCall = instruction.kind === "call" || instruction.kind === "invoke";
    const isRealCall = isCall && !calledIntrinsic(instruction);
    if (!isRealCall && (isCall || !instruction.isTerminator)) {
      const step = this.stepFor(instruction);
      if (step) segment.steps.push(step);
      if (tracer) segment.steps.push(tracer.traceInstruction(instruction, scope.resultOf(instruction)));
    } else if (tracer) segment.steps.push(tracer.traceInstruction(instruction));

    let last = segment;
    if (isRealCall) {
      last = scope.addSegment(instruction);
      last.cost = Number(instruction.isTerminator);
      segment.exit = callExit(scope, instruction, last);
    }
    if (instruction.isTerminator) last.exit = terminatorExit(scope, instruction, last);
    return last;
  }

  private stepFor(instruction: Instruction): Step | undefined {
    const { scope, slots } = this;
    if (slots?.handles(instruction)) return slots.stepFor(instruction);
    const general = generalStep(scope, instruction);
    return general && slots ? (fastStep(scope, instruction, general) ?? general) : general;
  }

  /** What is not supported matters only if it is reached. */
  private refusal(instruction: Instruction, error: Unsupported): Exit {
    return () => {
      this.machine.faults.site = instruction;
      throw error;
    };
  }
}

export function prepare(machine: Machine, definition: Func): Code {
  return new Preparer(machine, definition).prepare();
}
