// Holds a module to what a small back end can translate: few instructions, no variadic functions, and no poison flags.
import { defineRule } from "irsem";

const onlyKnownInstructions = defineRule({
  id: "only-known-instructions",
  summary: "every instruction is one that the back end can translate",
  level: "error",
  page: "Reports an instruction that is not among `opcodes`.\n\n## Why\n\nThe back end stops at any other.",
  options: { opcodes: ["add", "sub", "mul", "icmp", "br", "phi", "call", "ret", "alloca", "load", "store"] },
  instruction(instruction, { options, report }) {
    const { opcode } = instruction;
    if (options.opcodes.includes(opcode)) return;
    report({ at: instruction, message: `the back end cannot translate \`${opcode}\`` });
  },
});

const noVarargs = defineRule({
  id: "no-varargs",
  summary: "no function takes a variable number of arguments",
  function(fn, { report }) {
    if (!fn.valueType.variadic) return;
    report({
      at: fn,
      message: `\`@${fn.name}\` is variadic`,
      related: fn.uses.slice(0, 1).map((use) => ({ at: use, message: "first used here" })),
      help: "pass the arguments in an array",
    });
  },
});

const wrappingArithmetic = defineRule({
  id: "wrapping-arithmetic",
  summary: "arithmetic wraps around, as it does on the machine",
  instruction(instruction, { report, textOf }) {
    const flags = instruction.flags.filter((flag) => flag === "nsw" || flag === "nuw");
    if (instruction.kind !== "binary" || flags.length === 0) return;
    const text = textOf(instruction).replace(/(?: n[su]w)+(?= )/, "");
    report({
      at: instruction,
      message: `\`${flags.join(" ")}\` makes an overflow give poison`,
      fix: { description: "let it wrap around", safe: true, edits: [{ replace: instruction, text }] },
    });
  },
});

export default { name: "house", rules: [onlyKnownInstructions, noVarargs, wrappingArithmetic] };
