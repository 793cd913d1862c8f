import { defineRule, forEachKey, type Context, type Hook } from "../../src/engine/rule.js";
import type { MetadataNode } from "../../src/ir/metadata.js";
import type { VersionRange } from "../../src/llvm/version.js";
import { debugFeatures } from "../../src/llvm/versions/debug-info.js";
import { reportVerified } from "./helpers/field-faults.js";
import { isDefinition, isEmptyText, numberOf, presentField } from "./helpers/field-values.js";
import { fieldSpan, quoteKind } from "./helpers/wording.js";

function checkName(node: MetadataNode, context: Context): void {
  const name = node.field("name");
  if (isEmptyText(name)) reportVerified(node, context, { span: name!, message: `a ${quoteKind(node)} needs a name` });
}

/** A part of a source position means nothing without the larger part. */
function checkPosition(part: string, whole: string, acceptedBy?: VersionRange): Hook<MetadataNode> {
  return (node, context) => {
    if (acceptedBy && context.has(acceptedBy)) return;
    const given = presentField(node, whole);
    if (given && (given.kind !== "integer" || given.number !== 0)) return;
    const operand = node.field(part);
    if (numberOf(operand) === 0) return;
    const message = `a ${quoteKind(node)} with a \`${part}\` needs a \`${whole}\``;
    reportVerified(node, context, { span: fieldSpan(operand!), message, acceptedBy });
  };
}

export const debugIncomplete = defineRule({
  id: "debug-incomplete",
  summary: "a debug info node has the name, type, file or line that its other fields require",
  node: {
    DIMacro: checkName,
    DIModule: checkName,
    DISubprogram: checkPosition("line", "file"),
    ...forEachKey(
      ["DIBasicType", "DIFixedPointType", "DISubrangeType", "DIDerivedType", "DICompositeType"],
      checkPosition("line", "file", debugFeatures.typeLineWithoutFile),
    ),
    DILexicalBlock: checkPosition("column", "line"),
    DIGlobalVariable(variable, context) {
      if (presentField(variable, "type") || !isDefinition(variable)) return;
      reportVerified(variable, context, {
        span: variable.kindSpan,
        message: "the definition of a global variable needs a `type`",
        help: "give it one, or mark it as a declaration with `isDefinition: false`",
      });
    },
  },
});
