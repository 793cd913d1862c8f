import { foldedInteger } from "../../src/analysis/values/folding.js";
import { defineRule, type Context } from "../../src/engine/rule.js";
import { isInteger } from "../../src/ir/types.js";
import { typedSpan, type Value } from "../../src/ir/values.js";
import { constantFeatures } from "../../src/llvm/versions/types.js";
import { isNotNumber } from "./helpers/literals.js";
import { isVerifiedConstant } from "./helpers/verified-constants.js";
import { reportOperand } from "./helpers/reporting.js";

/** In written order. An operand without `bits` is a pointer. */
const operands: readonly { readonly name: string; readonly bits?: number }[] = [
  { name: "the signed address" },
  { name: "the key", bits: 32 },
  { name: "the discriminator", bits: 64 },
  { name: "the address discriminator" },
  { name: "the deactivation symbol" },
];

function isNeitherGlobalNorNull(value: Value): boolean {
  if (value.kind !== "expression") return !["global", "null", "zeroinitializer"].includes(value.kind);
  return value.operation.opcode === "inttoptr" && (foldedInteger(value.operation.operands[0]!) ?? 0n) !== 0n;
}

function checkDeactivationSymbol(symbol: Value, context: Context): void {
  const acceptedBy = constantFeatures.ptrauthDeactivationSymbol;
  const span = typedSpan(symbol);
  if (!context.has(acceptedBy)) {
    context.report({ span, message: "`ptrauth` has at most four operands", acceptedBy });
  } else if (symbol.type.kind === "pointer" && isNeitherGlobalNorNull(symbol) && isVerifiedConstant(symbol, context)) {
    context.report({ span, message: "the deactivation symbol of `ptrauth` must be a global or `null`" });
  }
}

export const ptrauthConstant = defineRule({
  id: "ptrauth-constant",
  summary: "a `ptrauth` constant has a pointer, a key and discriminators of the right types",
  value: {
    ptrauth({ elements }, context) {
      elements.forEach((value, index) => {
        const { name, bits } = operands[index]!;
        const subject = `${name} of \`ptrauth\``;
        if (bits === undefined) {
          if (value.type.kind !== "pointer") reportOperand(value, subject, "a pointer", context);
        } else if (!isInteger(value.type, bits)) {
          reportOperand(value, subject, `\`i${bits}\``, context);
        } else if (value.kind !== "local" && isNotNumber(value)) {
          context.report({ span: value, message: `${subject} must be a plain number` });
        }
      });
      if (elements.length === operands.length) checkDeactivationSymbol(elements.at(-1)!, context);
    },
  },
});
