import { defineRule } from "../../src/engine/rule.js";
import { callOpcodes } from "../../src/llvm/opcodes.js";
import { metadataChecks } from "../../src/llvm/versions/metadata.js";
import { onInstructions } from "./helpers/attachments.js";
import { touchesNoMemory } from "./helpers/call-memory.js";
import { describeNode, nodeOf } from "./helpers/operands.js";
import { shapeFault, string, type Shape } from "./helpers/shapes.js";

const tag: Shape = { name: "an `!mmra` tag", form: '!{!"PREFIX", !"SUFFIX"}', required: [string, string] };

const tags: Shape = {
  name: "`!mmra`",
  form: "!{!TAG, ...}",
  rest: { expected: "a tag", accepts: (operand) => nodeOf(operand)?.kind === "tuple", shape: tag },
};

export const mmra = defineRule({
  id: "mmra",
  summary: "`!mmra` puts tags of two strings on an instruction that touches memory",
  attachment: {
    mmra: onInstructions({
      checkedBy: metadataChecks.mmra,
      opcodes: ["load", "store", "atomicrmw", "cmpxchg", "fence", ...callOpcodes],
      check(use, { call }, context) {
        const { node } = use;
        if (call && touchesNoMemory(call, context.module))
          return { span: use, message: "`!mmra` is on a call that touches no memory" };
        if (node.kind !== "tuple") return { span: use, message: `\`!mmra\` needs a tuple, not ${describeNode(node)}` };
        return shapeFault(use, node.operands[0]?.kind === "string" ? tag : tags, context);
      },
    }),
  },
});
