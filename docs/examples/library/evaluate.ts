// Computes what `@main` returns, for a module that works with integers, calls and stack slots.
// usage: tsx evaluate.ts fibonacci.ll
import { readFileSync } from "node:fs";
import { parse, print } from "irsem/ir";
import type { BinaryOpcode, Block, Func, IntegerPredicate, Instruction, Value } from "irsem/ir";

type Operation<Result> = (left: bigint, right: bigint) => Result;

const arithmetic: Partial<Record<BinaryOpcode, Operation<bigint>>> = {
  add: (left, right) => left + right,
  sub: (left, right) => left - right,
  mul: (left, right) => left * right,
  sdiv: (left, right) => left / right,
  srem: (left, right) => left % right,
  and: (left, right) => left & right,
  or: (left, right) => left | right,
  xor: (left, right) => left ^ right,
};

const comparisons: Partial<Record<IntegerPredicate, Operation<boolean>>> = {
  eq: (left, right) => left === right,
  ne: (left, right) => left !== right,
  slt: (left, right) => left < right,
  sle: (left, right) => left <= right,
  sgt: (left, right) => left > right,
  sge: (left, right) => left >= right,
};

/** A pointer is an index into this list. */
const memory: bigint[] = [];

function unsupported(value: Value): never {
  throw new Error(`line ${value.range?.start.line}: cannot evaluate \`${print(value).trim()}\``);
}

function run(func: Func, args: readonly bigint[]): bigint {
  const known = new Map<Value, bigint>(func.parameters.map((parameter) => [parameter, args[parameter.index]!]));
  const valueOf = (value: Value): bigint =>
    value.kind === "integer" ? value.signed : (known.get(value) ?? unsupported(value));

  function compute(instruction: Instruction): bigint {
    switch (instruction.kind) {
      case "binary": {
        const operation = arithmetic[instruction.opcode] ?? unsupported(instruction);
        return operation(valueOf(instruction.left), valueOf(instruction.right));
      }
      case "icmp": {
        const comparison = comparisons[instruction.predicate] ?? unsupported(instruction);
        return BigInt(comparison(valueOf(instruction.left), valueOf(instruction.right)));
      }
      case "select":
        return valueOf(valueOf(instruction.condition) ? instruction.whenTrue : instruction.whenFalse);
      case "alloca":
        return BigInt(memory.push(0n) - 1);
      case "load":
        return memory[Number(valueOf(instruction.pointer))]!;
      case "store":
        return (memory[Number(valueOf(instruction.pointer))] = valueOf(instruction.value));
      case "call":
        if (instruction.callee.kind !== "function") unsupported(instruction);
        return run(instruction.callee, instruction.args.map(valueOf));
      default:
        return unsupported(instruction);
    }
  }

  function nextBlock({ terminator }: Block): Block {
    if (terminator?.kind === "jump") return terminator.target;
    if (terminator?.kind === "br") return valueOf(terminator.condition) ? terminator.whenTrue : terminator.whenFalse;
    return unsupported(terminator ?? func);
  }

  let block = func.entry ?? unsupported(func);
  for (;;) {
    for (const instruction of block.instructions) {
      if (instruction.kind === "ret") return instruction.value ? valueOf(instruction.value) : 0n;
      if (instruction.kind === "phi" || instruction.isTerminator) continue;
      const { type } = instruction;
      const result = compute(instruction);
      known.set(instruction, type.kind === "integer" ? BigInt.asIntN(type.bits, result) : result);
    }
    // The phis of a block all take their values at once, as control enters it.
    const next = nextBlock(block);
    const entering = next.phis.map((phi) => [phi, valueOf(phi.valueFrom(block)!)] as const);
    for (const [phi, value] of entering) known.set(phi, value);
    block = next;
  }
}

const path = process.argv[2]!;
const module = parse(readFileSync(path), { path });
console.log(String(run(module.getFunction("main")!, [])));
