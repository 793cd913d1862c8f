import { defineRule, type Context } from "../../src/engine/rule.js";
import { definitionSpan } from "../../src/ir/functions.js";
import { headSpan } from "../../src/ir/instructions.js";
import type { LocalDefinition } from "../../src/ir/values.js";
import { quoteLocal } from "../../src/ir/wording.js";
import { longestLocalName, structureFeatures } from "../../src/llvm/versions/structure.js";
import { replace } from "../../src/source/edits.js";

function checkLength(definition: LocalDefinition, { has, report }: Context): void {
  const length = definition.name?.text.length ?? 0;
  if (length <= longestLocalName || (definition.kind === "block" && has(structureFeatures.longLabels))) return;
  report({
    span: definitionSpan(definition),
    message: `this name is ${length} bytes long, and a local name holds at most ${longestLocalName}`,
  });
}

export const localName = defineRule({
  id: "local-name",
  summary: "an instruction with no result has no name, and a local name is not too long",
  function({ parameters }, context) {
    for (const parameter of parameters) checkLength(parameter, context);
  },
  block(block, context) {
    checkLength(block, context);
    for (const instruction of block.instructions) {
      const { name, type, opcode } = instruction;
      if (!name) continue;
      if (name.number < 0) checkLength(instruction, context);
      // `load void` and its kin are faults of the type.
      if (
        type.kind !== "void" ||
        (instruction.statedType && !instruction.call) ||
        instruction.operands[0]?.type === type
      )
        continue;
      context.report({
        span: headSpan(instruction),
        message: `this \`${opcode}\` has no result, so it cannot be named ${quoteLocal({ name })}`,
        help: instruction.call ? "drop the name, or correct the return type" : "drop the name",
        guess: [
          replace(
            {
              start: instruction.start,
              end: Math.min(instruction.opcodeStart, instruction.flags[0]?.start ?? Infinity),
            },
            "",
          ),
        ],
      });
    }
  },
});
