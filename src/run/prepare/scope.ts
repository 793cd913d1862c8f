import type { Block, Func, Instruction, Phi, Value as Operand } from "../../model/index.js";
import { scratchRegister, Segment, type Registers, type Step } from "../code.js";
import { Unsupported } from "../endings.js";
import type { Machine } from "../machine.js";
import type { Operation } from "../operations/operation.js";
import type { Shape } from "../shapes.js";
import type { Value } from "../values.js";
import { bytes } from "../wording.js";

/** A value takes several times its size, which no limit on memory counts. */
const largestValue = 2 ** 24;

/** What the steps of one function share while they are made: its registers and the segments of its blocks. */
export class Scope {
  readonly registers: Registers = [0];
  private readonly numbers = new Map<Operand | Value, number>();
  private readonly segments = new Map<Block, Segment>();
  private readonly phiEntries = new Map<Phi, Map<Block, Operand>>();

  constructor(
    readonly machine: Machine,
    readonly definition: Func,
  ) {
    for (const parameter of definition.parameters) this.numbers.set(parameter, this.addRegister(0));
  }

  addRegister(initial: Value): number {
    return this.registers.push(initial) - 1;
  }

  /** A constant has a register too, so that no step has to ask which it is. @throws Unsupported */
  registerOf(operand: Operand, user: Instruction): number {
    const { kind } = operand.type;
    if (kind === "void" || kind === "metadata" || kind === "token") return scratchRegister;
    if ((kind === "array" || kind === "struct" || kind === "vector") && this.shapeOf(operand).size > largestValue) {
      throw new Unsupported(`a single value of ${bytes(this.shapeOf(operand).size)}`);
    }
    const isLocal = operand.kind === "parameter" || "opcode" in operand;
    const value = isLocal ? 0 : this.machine.globals.valueOf(operand, user);
    // A map would take -0 for 0.
    const key = isLocal || Object.is(value, -0) ? operand : value;
    let number = this.numbers.get(key);
    if (number === undefined) this.numbers.set(key, (number = this.addRegister(value)));
    return number;
  }

  /** Lets an instruction's result be what a register holds anyway. Nothing may have asked for its register yet. */
  share(instruction: Instruction, register: number): void {
    this.numbers.set(instruction, register);
  }

  resultOf(instruction: Instruction): number {
    return this.registerOf(instruction, instruction);
  }

  /** A phi may have thousands of entries, and each edge asks for one. */
  incoming(phi: Phi, from: Block): Operand {
    let entries = this.phiEntries.get(phi);
    if (!entries) this.phiEntries.set(phi, (entries = new Map(phi.incoming.map(({ block, value }) => [block, value]))));
    return entries.get(from)!;
  }

  shapeOf({ type }: Operand): Shape {
    return this.machine.target.shapeOf(type);
  }

  /** Its first segment, which is filled in when its turn comes. */
  segmentOf(block: Block): Segment {
    let segment = this.segments.get(block);
    if (!segment) this.segments.set(block, (segment = this.addSegment(block.first!)));
    return segment;
  }

  addSegment(site: Instruction): Segment {
    const segment: Segment = new Segment(site, () => segment);
    return segment;
  }

  /** The step that gives an instruction the result of an operation on its operands. */
  stepOf(instruction: Instruction, operands: readonly Operand[], operation: Operation): Step {
    const { faults } = this.machine;
    const sources = operands.map((operand) => this.registerOf(operand, instruction));
    const result = this.resultOf(instruction);
    return (registers) => {
      faults.site = instruction;
      registers[result] = operation(sources.map((source) => registers[source]!));
    };
  }
}
