import { isUnusualMention } from "../../src/analysis/screens.js";
import { defineRule, when, type Context } from "../../src/engine/rule.js";
import { opcodeSpan } from "../../src/ir/instructions.js";
import { haveSameShape, scalarOf } from "../../src/ir/types.js";
import { typeFeatures } from "../../src/llvm/versions/types.js";
import { replace } from "../../src/source/edits.js";
import { growingFix, type GrowingFix } from "../shared/growing-fix.js";
import { freezeLanes, isInRewrittenType, loadByBytes } from "./helpers/raw-copies.js";

const cause = "byte types";

function asIntegers(context: Context): GrowingFix {
  return growingFix(context, cause, "hint-loss", "write each byte type as the integer type of its width");
}

export const byteType = defineRule({
  id: "byte-type",
  summary: "a byte type such as `b8` stands only in a file for a version that has it",
  type: when(isUnusualMention, (mention, context) => {
    const { type } = mention;
    if (type.kind !== "byte" || context.has(typeFeatures.bytes)) return;
    const fix = asIntegers(context);
    if (!context.body || !isInRewrittenType(mention, context.body)) fix.edits.push(replace(mention, `i${type.bits}`));
    context.report({
      span: mention,
      message: `LLVM ${context.version} does not yet have byte types`,
      help: `write \`i${type.bits}\``,
      acceptedBy: typeFeatures.bytes,
      cause,
      group: cause,
      fix,
    });
  }),
  instruction: {
    load(load, context) {
      if (scalarOf(load.type).kind !== "byte" || context.has(typeFeatures.bytes)) return;
      asIntegers(context).edits.push(...loadByBytes(load, context.module.source));
    },
    bitcast(cast, context) {
      if (scalarOf(cast.type).kind !== "byte" || context.has(typeFeatures.bytes)) return;
      asIntegers(context).edits.push(...freezeLanes(cast, context.module.source));
    },
  },
  operation: {
    // An integer, unlike a byte, needs a cast of its own to become a pointer.
    bitcast(operation, context) {
      if (context.has(typeFeatures.bytes)) return;
      const [from, to] = [operation.operands[0]!.type, operation.type];
      const kinds = `${scalarOf(from).kind} ${scalarOf(to).kind}`;
      const opcode = kinds === "byte pointer" ? "inttoptr" : kinds === "pointer byte" ? "ptrtoint" : undefined;
      if (opcode && haveSameShape(from, to)) asIntegers(context).edits.push(replace(opcodeSpan(operation), opcode));
    },
  },
});
