import { defineRule, type Report } from "../../src/engine/rule.js";
import { isDeclaration, type GlobalValue } from "../../src/ir/globals.js";
import type { Value } from "../../src/ir/values.js";
import { quoteGlobal } from "../../src/ir/wording.js";
import { callOpcodes } from "../../src/llvm/opcodes.js";
import { metadataChecks } from "../../src/llvm/versions/metadata.js";
import { onGlobals, onInstructions } from "./helpers/attachments.js";
import { stripCasts } from "./helpers/operands.js";
import type { NodeUse, Shape } from "./helpers/shapes.js";

const reference: Shape = {
  name: "a reference to a global",
  form: "!{ptr @GLOBAL}",
  required: [
    { expected: "a pointer", accepts: (operand) => operand.kind === "value" && operand.value.type.kind === "pointer" },
  ],
};

function globalBehind(pointer: Value): GlobalValue | undefined {
  const seen = new Set<GlobalValue>();
  let value = stripCasts(pointer);
  while (value.kind === "global" && value.target?.kind === "alias" && !seen.has(value.target)) {
    seen.add(value.target);
    value = stripCasts(value.target.aliasee);
  }
  return value.kind === "global" ? value.target : undefined;
}

const inlineHistory: Shape = {
  name: "`!inline_history`",
  form: "!{ptr @FUNCTION, ...}",
  rest: {
    expected: "a function or `null`",
    accepts: (operand) =>
      operand.kind === "null" || (operand.kind === "value" && globalBehind(operand.value)?.kind === "function"),
  },
};

function selfReference(use: NodeUse, owner: GlobalValue): Report | undefined {
  const [operand] = use.node.operands;
  if (operand?.kind !== "value" || globalBehind(operand.value) !== owner) return undefined;
  return {
    span: use,
    message: `this ties ${quoteGlobal(owner)} to itself`,
    related: [{ span: operand, message: `this is the address of ${quoteGlobal(owner)}` }],
  };
}

export const associatedGlobal = defineRule({
  id: "associated-global",
  summary: "`!associated` and `!implicit.ref` name one other global, and `!inline_history` names functions",
  attachment: {
    associated: onGlobals({ checkedBy: metadataChecks.associated, shape: reference, check: selfReference }),
    inline_history: onInstructions({
      checkedBy: metadataChecks.inlineHistory,
      opcodes: callOpcodes,
      shape: inlineHistory,
    }),
    "implicit.ref": onGlobals({
      checkedBy: metadataChecks.implicitRef,
      repeats: "checked",
      shape: reference,
      check(use, owner) {
        if (!isDeclaration(owner)) return selfReference(use, owner);
        return {
          span: use,
          message: `\`!implicit.ref\` needs a definition, but ${quoteGlobal(owner)} is only declared`,
        };
      },
    }),
  },
});
