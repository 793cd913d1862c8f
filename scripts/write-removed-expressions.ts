// Prints a module for LLVM 14 with each removed operation on the awkward values of a few types. .ci/checks/old-ir reads it.
import { floatPredicates, integerPredicates } from "../src/llvm/keywords.js";

const integers: Record<string, string[]> = {
  i1: ["false", "true"],
  i8: ["0", "1", "3", "-1", "-7", "127", "-128"],
  i64: ["0", "5", "-1", "16777217", "9007199254740991", "-9223372036854775808"],
};

const floats: Record<string, string[]> = {
  half: ["-0.0", "1.0", "3.0", "65504.0"],
  float: ["0.0", "-1.5", "3.0", "16777216.0", "0x7FF0000000000000"],
  double: ["0.0", "-0.0", "0.1", "-2.75", "255.9", "1.0e300", "4.9e-324"],
};

function* onPairs(values: Record<string, string[]>, operations: string[], result?: string): Generator<string> {
  for (const [type, list] of Object.entries(values)) {
    const pairs = list.flatMap((left) => list.map((right) => `(${type} ${left}, ${type} ${right})`));
    for (const operation of operations) for (const pair of pairs) yield `${result ?? type} ${operation} ${pair}`;
  }
}

function* casts(values: Record<string, string[]>, opcodes: string[], results: string[]): Generator<string> {
  for (const [type, list] of Object.entries(values)) {
    for (const opcode of opcodes) {
      for (const result of results)
        for (const value of list) yield `${result} ${opcode} (${type} ${value} to ${result})`;
    }
  }
}

const constants = [
  ...onPairs(integers, "mul and or udiv sdiv urem srem shl lshr ashr".split(" ")),
  ...onPairs(floats, "fadd fsub fmul fdiv frem".split(" ")),
  ...onPairs(
    integers,
    integerPredicates.map((predicate) => `icmp ${predicate}`),
    "i1",
  ),
  ...onPairs(
    floats,
    floatPredicates.map((predicate) => `fcmp ${predicate}`),
    "i1",
  ),
  ...casts(integers, ["zext", "sext"], ["i65"]),
  ...casts(integers, ["uitofp", "sitofp"], Object.keys(floats)),
  ...casts(floats, ["fptoui", "fptosi"], Object.keys(integers)),
  ...casts({ double: floats.double! }, ["fptrunc"], ["half", "float"]),
  ...casts({ half: floats.half!, float: floats.float! }, ["fpext"], ["double"]),
];

process.stdout.write(constants.map((constant, index) => `@c${index} = global ${constant}\n`).join(""));
