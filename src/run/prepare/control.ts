// Terminators and calls, which end a segment.
import type { Block, Call, Instruction, Invoke, Ret, Switch } from "../../model/index.js";
import { callThroughPointer } from "../calls/bind.js";
import { guardFor } from "../calls/promises.js";
import { scratchRegister, Segment, type Exit, type Registers, type Step } from "../code.js";
import { Unsupported } from "../endings.js";
import { Indeterminate, Pointer, type Scalar, type Value } from "../values.js";
import { quoteOperand } from "../wording.js";
import type { Scope } from "./scope.js";

/** Sets the phis of a block, all at once, for control that comes from a terminator. */
function phiStep(scope: Scope, from: Instruction, target: Block): Step | undefined {
  const { phis } = target;
  if (phis.length === 0) return undefined;
  const sources = phis.map((phi) => scope.registerOf(scope.incoming(phi, from.block!), phi));
  const results = phis.map((phi) => scope.resultOf(phi));
  if (sources.some((source, index) => results.slice(0, index).includes(source))) {
    return (registers) =>
      sources.map((source) => registers[source]!).forEach((value, index) => (registers[results[index]!] = value));
  }
  return (registers) => {
    for (let index = 0; index < sources.length; index++) registers[results[index]!] = registers[sources[index]!]!;
  };
}

function edge(scope: Scope, from: Instruction, target: Block): Segment {
  const [step, first] = [phiStep(scope, from, target), scope.segmentOf(target)];
  if (!step) return first;
  const segment = new Segment(from, () => first, [step]);
  segment.cost = 0;
  return segment;
}

/** Reads the operand by which a terminator chooses. */
function decider(scope: Scope, instruction: Instruction, subject: string): (registers: Registers) => Scalar {
  const { faults } = scope.machine;
  const register = scope.registerOf(instruction.operands[0]!, instruction);
  return (registers) => {
    const value = registers[register]!;
    if (typeof value !== "object") return value;
    faults.site = instruction;
    return faults.decide(value, subject);
  };
}

function switchExit(scope: Scope, instruction: Switch): Exit {
  const read = decider(scope, instruction, "the `switch`");
  const edges = new Map([...new Set(instruction.successors)].map((block) => [block, edge(scope, instruction, block)]));
  const { globals } = scope.machine;
  const cases = new Map(
    instruction.cases.map(({ value, block }) => [globals.valueOf(value, instruction), edges.get(block)]),
  );
  const otherwise = edges.get(instruction.otherwise)!;
  return (registers) => cases.get(read(registers)) ?? otherwise;
}

function indirectExit(scope: Scope, instruction: Instruction): Exit {
  const { memory, globals, faults } = scope.machine;
  const read = decider(scope, instruction, "the `indirectbr`");
  const edges = new Map<unknown, Segment>(
    instruction.successors.map((block) => [block, edge(scope, instruction, block)]),
  );
  return (registers) => {
    const address = memory.resolve(read(registers));
    const chosen = address instanceof Pointer && address.offset === 0 && edges.get(globals.code.get(address.object));
    if (chosen) return chosen;
    faults.site = instruction;
    return faults.stop("block-address-misuse", {
      message: "the `indirectbr` jumps to none of the blocks that it lists",
    });
  };
}

function returnExit(scope: Scope, instruction: Ret): Exit {
  const { definition, machine } = scope;
  const { stack, faults, memory } = machine;
  const register = instruction.value ? scope.registerOf(instruction.value, instruction) : scratchRegister;
  const guard = guardFor(
    memory,
    definition.returnAttributes,
    instruction,
    () => `the result of ${quoteOperand(definition)}`,
  );
  if (definition.attributes.includes("noreturn")) {
    return () => {
      faults.site = instruction;
      return faults.stop("noreturn-returns", { message: `${quoteOperand(definition)} is \`noreturn\`, but returns` });
    };
  }
  const checkExitCode = (value: Value): Value => {
    faults.site = instruction;
    if (value instanceof Indeterminate && !stack.top.call.isWritten) faults.decide(value, "the exit code");
    return value;
  };
  const check = guard ?? (definition.name === "main" ? checkExitCode : undefined);
  if (check) return (registers) => stack.leave(check(registers[register]!), instruction);
  return (registers) => stack.leave(registers[register]!, instruction);
}

/** @param segment the one that the terminator ends */
export function terminatorExit(scope: Scope, instruction: Instruction, segment: Segment): Exit {
  const { faults } = scope.machine;
  switch (instruction.kind) {
    case "jump":
    case "invoke": {
      const target = instruction.kind === "jump" ? instruction.target : instruction.normal;
      const [step, first] = [phiStep(scope, instruction, target), scope.segmentOf(target)];
      if (step) segment.steps.push(step);
      return () => first;
    }
    case "br": {
      const register = scope.registerOf(instruction.condition, instruction);
      const read = decider(scope, instruction, "the branch");
      const whenTrue = edge(scope, instruction, instruction.whenTrue);
      const whenFalse = edge(scope, instruction, instruction.whenFalse);
      return (registers) => {
        const condition = registers[register];
        return (typeof condition === "number" ? condition : read(registers)) === 0 ? whenFalse : whenTrue;
      };
    }
    case "switch":
      return switchExit(scope, instruction);
    case "indirectbr":
      return indirectExit(scope, instruction);
    case "ret":
      return returnExit(scope, instruction);
    case "unreachable":
      return () => {
        faults.site = instruction;
        const help = "if the block can run, end it with a `ret` or a branch";
        return faults.stop("reached-unreachable", { message: "the program reaches `unreachable`", help });
      };
    default:
      throw new Unsupported(
        instruction.kind === "callbr" ? "inline assembly" : `the instruction \`${instruction.opcode}\``,
      );
  }
}

export function callExit(scope: Scope, instruction: Call | Invoke, next: Segment): Exit {
  const { callee, argumentAttributes, type: resultType } = instruction;
  // Empty assembly only keeps the optimizer away, as in Rust's `black_box`.
  if (callee.kind === "asm" && callee.template.trim() === "" && resultType.kind === "void") return () => next;
  if (callee.kind === "asm") throw new Unsupported("inline assembly");
  const args = instruction.args.map((argument, index) => ({
    type: argument.type,
    register: scope.registerOf(argument, instruction),
    attributes: argumentAttributes[index] ?? [],
  }));
  const resultRegister = scope.resultOf(instruction);
  const guard = guardFor(
    scope.machine.memory,
    instruction.returnAttributes,
    instruction,
    () => "the result of the call",
  );
  if (guard) next.steps.push((registers) => void (registers[resultRegister] = guard(registers[resultRegister]!)));
  const call = { site: instruction, isWritten: true, args, resultType, resultRegister, next };
  return callThroughPointer(scope.machine, call, scope.registerOf(callee, instruction));
}
