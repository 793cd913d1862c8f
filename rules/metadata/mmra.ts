import { resolveCallee } from "../../src/analysis/intrinsics/resolve.js";
import { defineRule } from "../../src/engine/rule.js";
import type { AttributeList } from "../../src/ir/attributes.js";
import { namedCallee, type CallSite } from "../../src/ir/instructions.js";
import type { Module } from "../../src/ir/module.js";
import { callOpcodes } from "../../src/llvm/opcodes.js";
import { metadataChecks } from "../../src/llvm/versions/metadata.js";
import { onInstructions } from "./helpers/attachments.js";
import { describeNode, nodeOf } from "./helpers/operands.js";
import { shapeFault, string, type Shape } from "./helpers/shapes.js";

const tag: Shape = { name: "an `!mmra` tag", form: '!{!"PREFIX", !"SUFFIX"}', required: [string, string] };

const tags: Shape = {
  name: "`!mmra`",
  form: "!{!TAG, ...}",
  rest: { expected: "a tag", accepts: (operand) => nodeOf(operand)?.kind === "tuple", shape: tag },
};

function forbidsMemory(attributes: AttributeList): boolean {
  return attributes.some(
    ({ name, isString, args }) =>
      !isString && (name === "readnone" || (name === "memory" && args.every(({ word }) => word === "none"))),
  );
}

function touchesNoMemory(call: CallSite, module: Module): boolean {
  if (forbidsMemory(call.functionAttributes)) return true;
  // A bundle may read or write on behalf of its callee.
  if (call.bundles.length > 0) return false;
  // LLVM replaces the written attributes of an intrinsic that it knows.
  const intrinsic = resolveCallee(module, call)?.signature;
  return intrinsic ? intrinsic.attributes.includes("readnone") : forbidsMemory(namedCallee(call)?.attributes ?? []);
}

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
