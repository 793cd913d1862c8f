import { defineRule, type Context } from "../../src/engine/rule.js";
import type { Metadata, MetadataNode } from "../../src/ir/metadata.js";
import type { VersionRange } from "../../src/llvm/version.js";
import { debugFeatures } from "../../src/llvm/versions/debug-info.js";
import { removeItem } from "../../src/source/list-edits.js";
import { outermostScope } from "./helpers/chains.js";
import { hasValidFields, reportVerified } from "./helpers/field-faults.js";
import { flagsOf, hasDebugFlag, isDefinition, presentField } from "./helpers/field-values.js";
import { scopeOfEntity } from "./helpers/local-entities.js";
import { foreignRetainedNode, rivalArguments } from "./helpers/retained-nodes.js";
import { definitionOf, fieldSpan, quoteNode } from "./helpers/wording.js";

function checkDefinition(subprogram: MetadataNode, context: Context): void {
  if (!subprogram.distinct) return;
  if (!presentField(subprogram, "unit")) {
    const message = "a subprogram definition needs a `unit`";
    reportVerified(subprogram, context, { span: subprogram.kindSpan, message, help: "name its `!DICompileUnit`" });
  }
  checkDeclarationField(subprogram, context);
}

function checkDeclarationField(subprogram: MetadataNode, context: Context): void {
  const declaration = subprogram.fieldNode("declaration");
  if (declaration?.kind !== "DISubprogram" || !declaration.distinct || !isDefinition(declaration)) return;
  if (!hasValidFields(declaration, context.module)) return;
  reportVerified(subprogram, context, {
    span: subprogram.field("declaration")!,
    message: "the `declaration` of a subprogram cannot be a definition",
    related: definitionOf(declaration),
  });
}

function checkDeclaration(subprogram: MetadataNode, context: Context): void {
  const reportPart = (operand: Metadata, part: string, acceptedBy?: VersionRange): void =>
    reportVerified(subprogram, context, {
      span: fieldSpan(operand),
      message: `a subprogram declaration cannot have ${part}`,
      help: "remove it, or make this a `distinct` definition with `spFlags: DISPFlagDefinition`",
      guess: removeItem(
        context.module.source,
        subprogram.operands.map(fieldSpan),
        subprogram.operands.findIndex(({ start }) => start === operand.start),
      ),
      acceptedBy,
    });
  const [unit, declaration] = [presentField(subprogram, "unit"), presentField(subprogram, "declaration")];
  if (unit) return reportPart(unit, "a `unit`");
  if (hasDebugFlag(flagsOf(subprogram), "DIFlagAllCallsDescribed")) {
    return reportPart(subprogram.field("flags")!, "`DIFlagAllCallsDescribed`");
  }
  if (declaration === undefined) return;
  if (context.has(debugFeatures.declarationOfDeclaration)) checkDeclarationField(subprogram, context);
  else reportPart(declaration, "a `declaration`", debugFeatures.declarationOfDeclaration);
}

function checkRetainedArguments(subprogram: MetadataNode, context: Context): void {
  const rivals = !context.has(debugFeatures.repeatedRetainedArguments) && rivalArguments(subprogram, context.module);
  if (!rivals || !rivals.every(({ node }) => hasValidFields(node, context.module))) return;
  const [first, second] = rivals;
  reportVerified(subprogram, context, {
    span: second,
    message: `${quoteNode(subprogram)} retains ${quoteNode(first.node)} and ${quoteNode(second.node)}, which have the same \`arg\``,
    related: [...definitionOf(first), ...definitionOf(second)],
    help: "give each parameter a number of its own, starting at 1",
    acceptedBy: debugFeatures.repeatedRetainedArguments,
  });
}

function checkRetained(subprogram: MetadataNode, context: Context): void {
  const item = foreignRetainedNode(subprogram, context.module);
  if (item === undefined) return checkRetainedArguments(subprogram, context);
  const scope = scopeOfEntity(item.node);
  const owner = scope && outermostScope(scope, context.module);
  const home = owner?.kind === "DISubprogram" ? `belongs to ${quoteNode(owner)}` : "is not local to it";
  reportVerified(subprogram, context, {
    span: item,
    message: `${quoteNode(subprogram)} retains ${quoteNode(item.node)}, which ${home}`,
    related: [
      { span: fieldSpan(subprogram.field("retainedNodes")!), message: "the tuple is used here" },
      ...definitionOf(item),
    ],
    acceptedBy: debugFeatures.foreignRetainedNodes,
  });
}

export const debugSubprogram = defineRule({
  id: "debug-subprogram",
  summary: "a subprogram is either a definition in a compile unit or a declaration, and retains only its own nodes",
  node: {
    DISubprogram(subprogram, context) {
      if (isDefinition(subprogram)) checkDefinition(subprogram, context);
      else checkDeclaration(subprogram, context);
      checkRetained(subprogram, context);
    },
  },
});
