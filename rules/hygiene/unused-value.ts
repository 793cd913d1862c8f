import { defineRule } from "../../src/engine/rule.js";
import { headSpan, type Instruction } from "../../src/ir/instructions.js";
import { localRefs } from "../../src/ir/local-refs.js";
import { quoteLocal } from "../../src/ir/wording.js";
import { isPad, isTerminator, type Opcode } from "../../src/llvm/opcodes.js";

const withEffects: ReadonlySet<Opcode> = new Set(["call", "atomicrmw", "cmpxchg", "va_arg"]);

function isOnlyForItsResult({ opcode, type, flags }: Instruction): boolean {
  if (type.kind === "void" || withEffects.has(opcode) || isTerminator(opcode) || isPad(opcode)) return false;
  return opcode !== "load" || flags.length === 0;
}

export const unusedValue = defineRule({
  id: "unused-value",
  summary: "an instruction that only computes a value has its result used",
  level: "off",
  body(body, { report }) {
    const instructions = body.blocks.flatMap((block) => block.instructions);
    // A misspelt or unreadable use may be the missing one.
    if (body.syntaxFaults.length > 0 || instructions.some(({ damaged }) => damaged)) return;
    const used = new Set<unknown>();
    for (const [{ target }, user] of localRefs(body)) if (target !== user) used.add(target);
    for (const instruction of instructions) {
      if (used.has(instruction) || !isOnlyForItsResult(instruction)) continue;
      const { name, opcode } = instruction;
      report({
        span: headSpan(instruction),
        message: `${name ? quoteLocal({ name }) : `the result of this \`${opcode}\``} is never used`,
        help: "use it, or delete the instruction",
      });
    }
  },
});
