import { defineModuleAnalysis } from "../../src/analysis/analysis.js";
import { isVersionInDoubt, keepsDebugInfo } from "../../src/analysis/metadata/debug-version.js";
import { isVerifiedNode } from "../../src/analysis/metadata/metadata-reach.js";
import { defineRule, type Context } from "../../src/engine/rule.js";
import type { MetadataNode, NamedMetadata } from "../../src/ir/metadata.js";
import { debugFeatures } from "../../src/llvm/versions/debug-info.js";
import { insert } from "../../src/source/edits.js";
import { suggestion } from "../../src/source/suggest.js";
import { addDeclaration } from "../shared/declarations.js";
import { listedUnits } from "./helpers/compile-units.js";
import { hasValidFields, reportVerified } from "./helpers/field-faults.js";
import { isOfKind } from "./helpers/field-forms.js";
import { isDefinition, itemsOf, tagOf } from "./helpers/field-values.js";
import { globalLists, isLocalEntity, movingToSubprograms } from "./helpers/local-entities.js";
import { addVersionFlag, definitionOf, describeNodeKind, fieldSpan, quoteText } from "./helpers/wording.js";

/** A list with a wrong entry, a wrong name or a syntax error has its own error, and was probably meant to hold the unit. */
const hasFaultyList = defineModuleAnalysis((module) => {
  const listed = [...listedUnits(module)];
  if (listed.length > 0) return listed.some(({ kind }) => kind !== "DICompileUnit");
  const isMisnamed = ({ name }: NamedMetadata): boolean => name.startsWith("llvm.dbg.") && name !== "llvm.dbg.cu";
  return module.syntaxFaults.length > 0 || module.namedMetadata.some(isMisnamed);
});

function checkList({ name, nameSpan, operands }: NamedMetadata, { version, report }: Context): void {
  if (name !== "llvm.dbg.cu") {
    return report({
      span: nameSpan,
      message: `${quoteText(`!${name}`)} is reserved: the only list under \`llvm.dbg.\` is \`!llvm.dbg.cu\``,
      ...(suggestion(name, ["llvm.dbg.cu"], "!") ?? { help: "rename or remove it" }),
    });
  }
  for (const operand of operands) {
    if (operand.node.id < 0 && operand.node.kind !== "DIExpression") continue;
    if (isOfKind(operand.node.kind, "DICompileUnit", version)) continue;
    const message = `\`!llvm.dbg.cu\` lists compile units, not ${describeNodeKind(operand.node)}`;
    report({ span: operand, message, related: definitionOf(operand) });
  }
}

function checkListed(unit: MetadataNode, { module, report }: Context): void {
  if (module.isFragment) return;
  const listed = listedUnits(module);
  if (keepsDebugInfo(module)) {
    if (unit.id < 0 || listed.has(unit) || hasFaultyList(module) || !isVerifiedNode(unit, module)) return;
    const last = module.namedMetadata.findLast(({ name }) => name === "llvm.dbg.cu")?.operands.at(-1);
    report({
      span: unit.kindSpan,
      message: "this compile unit is used, but `!llvm.dbg.cu` does not list it",
      help: listed.size === 0 ? `add \`!llvm.dbg.cu = !{!${unit.id}}\`` : `add \`!${unit.id}\` to the list`,
      guess: [last ? insert(last.end, `, !${unit.id}`) : addDeclaration(module, `!llvm.dbg.cu = !{!${unit.id}}`)],
    });
  } else if (!isVersionInDoubt(module) && isVerifiedNode(unit, module)) {
    report({
      span: unit.kindSpan,
      message: "this compile unit is still used after LLVM has dropped `!llvm.dbg.cu`",
      notes: ['without a "Debug Info Version" of 3, LLVM drops debug info, but not other metadata that refers to it'],
      help: addVersionFlag,
    });
  }
}

/** Reports the items of one of a unit's lists that are of the right kind, but not what the list is for. */
function checkItems(
  unit: MetadataNode,
  list: string,
  isWrong: (item: MetadataNode) => boolean,
  message: string,
  context: Context,
): void {
  for (const item of itemsOf(unit, list)) {
    if (item.kind !== "node" || !isWrong(item.node) || !hasValidFields(item.node, context.module)) continue;
    const related = [{ span: fieldSpan(unit.field(list)!), message: "the tuple is used here" }, ...definitionOf(item)];
    reportVerified(unit, context, { span: item, message, related, cause: `item ${item.start}` });
  }
}

function checkLocalEntities(unit: MetadataNode, context: Context): void {
  if (context.has(debugFeatures.localEntitiesInUnit)) return;
  for (const list of globalLists) {
    for (const item of itemsOf(unit, list)) {
      if (item.kind !== "node" || !isLocalEntity(item.node) || !hasValidFields(item.node, context.module)) continue;
      reportVerified(unit, context, {
        span: item,
        message: `the \`${list}\` of a compile unit cannot include what is local to a function`,
        related: definitionOf(item),
        help: "move it to the `retainedNodes` of its subprogram",
        acceptedBy: debugFeatures.localEntitiesInUnit,
        fix: movingToSubprograms(context.module),
        cause: "local entity",
        group: "local entity",
      });
    }
  }
}

function isOtherComposite(node: MetadataNode): boolean {
  return node.kind === "DICompositeType" && tagOf(node) !== "DW_TAG_enumeration_type";
}

function isSubprogramDefinition(node: MetadataNode): boolean {
  return node.kind === "DISubprogram" && isDefinition(node);
}

export const debugCompileUnit = defineRule({
  id: "debug-compile-unit",
  summary: "`!llvm.dbg.cu` lists every compile unit, and a unit's lists hold what they are for",
  module(module, context) {
    if (!keepsDebugInfo(module)) return;
    for (const list of module.namedMetadata) if (list.name.startsWith("llvm.dbg.")) checkList(list, context);
  },
  node: {
    DICompileUnit(unit, context) {
      checkListed(unit, context);
      checkLocalEntities(unit, context);
      checkItems(unit, "enums", isOtherComposite, "the `enums` of a compile unit must be enumeration types", context);
      const message = "the `retainedTypes` of a compile unit cannot include a subprogram definition";
      checkItems(unit, "retainedTypes", isSubprogramDefinition, message, context);
    },
  },
});
