import { defineModuleAnalysis } from "../../src/analysis/analysis.js";
import { debugMarkers, type DebugMarker } from "../../src/analysis/metadata/debug-markers.js";
import { NodeSet } from "../../src/analysis/metadata/node-set.js";
import { defineRule, forEachKey, type AttachmentSite, type Context } from "../../src/engine/rule.js";
import type { Body } from "../../src/ir/functions.js";
import type { MetadataNode } from "../../src/ir/metadata.js";
import type { Module } from "../../src/ir/module.js";
import { quoteGlobal } from "../../src/ir/wording.js";
import type { Span } from "../../src/source/span.js";
import { debugAttachmentOf, isKeptOnInstruction, markerNode, subprogramOwners } from "./helpers/attached.js";
import { outermostLocation, outermostScope, subprogramOf } from "./helpers/chains.js";
import { hasValidFields, reportVerified } from "./helpers/field-faults.js";
import { isDefinition, presentField } from "./helpers/field-values.js";
import { foreignRetainedNode } from "./helpers/retained-nodes.js";
import { definitionOf, quoteMarker, quoteNode } from "./helpers/wording.js";

const knownDefinitions = defineModuleAnalysis(() => new NodeSet());

/** A definition that has only lost its flag has an error of its own. */
function isDeclaration(scope: MetadataNode, module: Module): boolean {
  if (scope.kind !== "DISubprogram" || knownDefinitions(module).has(scope)) return false;
  if (!isDefinition(scope) && !presentField(scope, "unit")) return true;
  knownDefinitions(module).add(scope);
  return false;
}

function checkOwnScope(node: MetadataNode, context: Context): void {
  const scope = node.fieldNode("scope");
  if (!scope || !isDeclaration(scope, context.module) || !hasValidFields(scope, context.module)) return;
  reportVerified(node, context, {
    span: node.field("scope")!,
    message: `the scope of code cannot be ${quoteNode(scope)}, which is only a declaration`,
    related: definitionOf(scope),
    cause: `declaration ${scope.start}`,
  });
}

function reportCircle(use: Span, start: MetadataNode, field: string, { report }: Context): void {
  report({
    span: start.field(field)!,
    message: `this chain of \`${field}\` fields runs in a circle`,
    related: [{ span: use, message: "this location leads to it" }],
    notes: ["LLVM follows the chain without end"],
    cause: `circle of ${field}`,
  });
}

/** All locations of a function that have strayed into one subprogram count as one fault. */
function strayCause(body: Body, subprogram: MetadataNode): string {
  return `stray ${body.start} ${subprogram.start}`;
}

/** A location belongs to the function that it stands in, or was inlined into it. */
function checkLocation(location: MetadataNode, use: Span, context: Context): void {
  const { module } = context;
  const owner = context.body!.function;
  const own = debugAttachmentOf(owner);
  if (location.kind !== "DILocation" || own?.node.kind !== "DISubprogram") return;
  const outermost = outermostLocation(location, module);
  if (outermost === undefined) return reportCircle(use, location, "inlinedAt", context);
  const scope = outermost.kind === "DILocation" ? outermost.fieldNode("scope") : undefined;
  if (scope === undefined || scope === own.node) return;
  const subprogram = outermostScope(scope, module);
  if (subprogram === undefined) return reportCircle(use, scope, "scope", context);
  if (subprogram === own.node || subprogram.kind !== "DISubprogram") return;
  if (!own.node.distinct || isDeclaration(subprogram, module) || !hasValidFields(outermost, module)) return;
  if (subprogramOwners(module).get(own.node)!.length > 1) return;
  context.report({
    span: use,
    message: `this location is in the subprogram ${quoteNode(subprogram)}, not in that of ${quoteGlobal(owner)}`,
    related: [...definitionOf(location), { span: own, message: `the function's subprogram is ${quoteNode(own.node)}` }],
    help: "give it a scope in this function, or an `inlinedAt` if the code was inlined",
    cause: strayCause(context.body!, subprogram),
  });
}

function checkLoop(site: AttachmentSite, context: Context): void {
  const { node } = site.attachment;
  if (node.kind !== "tuple" || !isKeptOnInstruction(site, context.module)) return;
  for (const item of node.operands.slice(1)) if (item.kind === "node") checkLocation(item.node, item, context);
}

function checkMarker(marker: DebugMarker, { module, body, report }: Context): void {
  const { location } = marker;
  const subject = markerNode(marker, "variable", "DILocalVariable") ?? markerNode(marker, "label", "DILabel");
  if (subject === undefined || location?.node.kind !== "DILocation") return;
  const [home, place] = [subprogramOf(subject, module), subprogramOf(location.node, module)];
  if (!home || !place || home === place || isDeclaration(place, module)) return;
  if (foreignRetainedNode(place, module)?.node === subject) return;
  const isAstray = home === debugAttachmentOf(body!.function)?.node;
  report({
    span: marker,
    message: `${quoteMarker(marker)} is for ${quoteNode(subject)} of ${quoteNode(home)}, but its location is in ${quoteNode(place)}`,
    related: [...definitionOf(subject), ...definitionOf(location.node)],
    cause: isAstray ? strayCause(body!, place) : `subject ${subject.start}`,
  });
}

export const debugScope = defineRule({
  id: "debug-scope",
  summary: "locations, variables and labels lie in the subprogram of the code that uses them",
  node: forEachKey(["DILocation", "DILexicalBlock", "DILexicalBlockFile"], checkOwnScope),
  attachment: {
    dbg(site, context) {
      if (isKeptOnInstruction(site, context.module)) checkLocation(site.attachment.node, site.attachment, context);
    },
    "llvm.loop": checkLoop,
  },
  body(body, context) {
    for (const marker of debugMarkers(body, context.module)) checkMarker(marker, context);
  },
});
