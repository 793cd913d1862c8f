import { defineModuleAnalysis } from "../../src/analysis/analysis.js";
import { isReplaced } from "../../src/analysis/intrinsics/resolve.js";
import { defineRule, forEachKey } from "../../src/engine/rule.js";
import { formatType } from "../../src/ir/format-type.js";
import type { FunctionValue } from "../../src/ir/globals.js";
import { opcodeSpan, type Instruction } from "../../src/ir/instructions.js";
import type { Module } from "../../src/ir/module.js";
import { formatName } from "../../src/ir/names.js";
import { typedSpan } from "../../src/ir/values.js";
import { quoteGlobal } from "../../src/ir/wording.js";
import { padOpcodes } from "../../src/llvm/opcodes.js";
import { insert } from "../../src/source/edits.js";
import type { Advice } from "../../src/source/guess.js";
import { addDeclaration } from "../shared/declarations.js";
import { hasOldPersonality } from "../shared/old-forms.js";

const knownRoutines = defineModuleAnalysis(({ globals }) =>
  globals.filter(({ kind, name }) => kind === "function" && /personality|FrameHandler/.test(name.text)),
);

function adviseRoutine(module: Module, owner: FunctionValue): Advice {
  const [known] = knownRoutines(module);
  const place = owner.attachments[0]?.start ?? owner.bodySpan!.start;
  if (known) {
    const clause = `personality ${formatType(known.type)} ${formatName("@", known.name)}`;
    return { help: `write \`${clause}\` before the \`{\``, guess: [insert(place, `${clause} `)] };
  }
  const clause = `personality ${module.types.typedPointers ? "i32 (...)*" : "ptr"} @__gxx_personality_v0`;
  const declaration = "declare i32 @__gxx_personality_v0(...)";
  return {
    help: `name the language's routine before the \`{\`: for C++, write \`${clause}\` there, and add \`${declaration}\``,
    guess: [insert(place, `${clause} `), addDeclaration(module, declaration)],
  };
}

export const personality = defineRule({
  id: "personality",
  summary: "a function that handles exceptions has a `personality`, and a declaration has none",
  function(global, { module, report }) {
    if (!global.personality || global.bodySpan || isReplaced(module, global)) return;
    report({
      span: typedSpan(global.personality),
      message: `${quoteGlobal(global)} is only declared, so it cannot have a \`personality\``,
      help: "remove it: it belongs to the definition",
    });
  },
  instruction: forEachKey([...padOpcodes, "resume"], (instruction: Instruction, { module, report }) => {
    const owner = instruction.block.body.function;
    if (owner.personality || hasOldPersonality(instruction.block.body)) return;
    report({
      span: opcodeSpan(instruction),
      message: `\`${instruction.opcode}\` needs a \`personality\` on ${quoteGlobal(owner)}`,
      related: [{ span: owner.nameSpan, message: "this function has none" }],
      ...adviseRoutine(module, owner),
      cause: String(owner.start),
    });
  }),
});
