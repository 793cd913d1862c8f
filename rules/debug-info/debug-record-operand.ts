import {
  becomesRecord,
  debugArguments,
  debugMarkers,
  recordForms,
  type DebugMarker,
  type MarkerRole,
} from "../../src/analysis/metadata/debug-markers.js";
import { keepsDebugInfo } from "../../src/analysis/metadata/debug-version.js";
import { defineRule, type Context } from "../../src/engine/rule.js";
import type { CallInstruction } from "../../src/ir/instructions.js";
import type { Metadata } from "../../src/ir/metadata.js";
import { typedSpan } from "../../src/ir/values.js";
import { listOf, quoteType } from "../../src/ir/wording.js";
import { debugFeatures } from "../../src/llvm/versions/debug-info.js";
import { isInDoubt, isOfKind } from "./helpers/field-forms.js";
import { definitionOf, describeNodeKind, describeOperandKind, quoteMarker } from "./helpers/wording.js";

const kindsByRole = {
  variable: "DILocalVariable",
  expression: "DIExpression",
  label: "DILabel",
  "assignment ID": "DIAssignID",
} as const;

/** A value that is gone is written as a node without operands, usually `!{}`. */
function isValueOrGone(operand: Metadata, { call }: DebugMarker, { version }: Context): boolean {
  if (operand.kind !== "node") return operand.kind === "value";
  const { kind, operands } = operand.node;
  if (kind !== "tuple") return kind === "DIExpression" || kind === "DIAssignID" || isInDoubt(kind, version);
  return operands.length === 0 || (call !== undefined && operands.length === 1 && operands[0]!.kind === "null");
}

/** What an operand should have been, if it is something else. */
function unmetWish(operand: Metadata, role: MarkerRole, marker: DebugMarker, context: Context): string | undefined {
  const isArgList = operand.kind === "node" && operand.node.kind === "DIArgList";
  if (role === "value") {
    return isArgList || isValueOrGone(operand, marker, context) ? undefined : "a typed value, a `!DIArgList` or `!{}`";
  }
  if (role === "address") {
    const isAllowed = isArgList ? context.has(debugFeatures.argListIsNode) : isValueOrGone(operand, marker, context);
    return isAllowed ? undefined : "a typed value or `!{}`";
  }
  // A record cannot even be read with anything but a node here.
  if (marker.call === undefined && (operand.kind !== "node" || isArgList)) return undefined;
  const kind = kindsByRole[role];
  return operand.kind === "node" && isOfKind(operand.node.kind, kind, context.version) ? undefined : `a \`!${kind}\``;
}

function checkLocation(marker: DebugMarker, { version, has, report }: Context): void {
  const { location, call } = marker;
  if (location === undefined)
    return report({ span: marker, message: `${quoteMarker(marker)} needs a \`!dbg\` location` });
  const { node } = location;
  // Then the rules for records and attachments report it.
  if (has(debugFeatures.parserChecksLocations)) return;
  if (isOfKind(node.kind, "DILocation", version) || node.kind === "DIArgList" || marker.name === "dbg_label") return;
  // On a call that stays one, this is an attachment like any other.
  if (call && !becomesRecord(call, version)) return;
  const message = `the location of ${quoteMarker(marker)} must be a \`!DILocation\`, not ${describeNodeKind(node)}`;
  report({ span: location, message, related: definitionOf(node) });
}

function checkDeclared(marker: DebugMarker, { has, report }: Context): void {
  const address = marker.operands[0]!;
  if (address.kind !== "value" || has(debugFeatures.declareOfAnyType)) return;
  const { type } = address.value;
  if (type.kind === "pointer" || type.kind === "integer" || type.kind === "unknown") return;
  report({
    span: address,
    message: `${quoteMarker(marker)} takes the address of its variable, not a value of type ${quoteType(type)}`,
    help: "describe a value with `#dbg_value`",
    acceptedBy: debugFeatures.declareOfAnyType,
  });
}

function checkMarker(marker: DebugMarker, context: Context): void {
  const { roles } = marker.form;
  for (let index = 0; index < roles.length; index++) {
    const operand = marker.operands[index]!;
    const wish = unmetWish(operand, roles[index]!, marker, context);
    if (wish === undefined) continue;
    context.report({
      span: operand,
      message: `the ${roles[index]} of ${quoteMarker(marker)} must be ${wish}, not ${describeOperandKind(operand)}`,
      related: definitionOf(operand),
    });
  }
  checkLocation(marker, context);
  if (marker.name === "dbg_declare") checkDeclared(marker, context);
}

/** No signature is checked for a call that becomes a record, so a missing operand shows only in the record. */
function checkArguments(call: CallInstruction, { module, version, report }: Context): void {
  const written = becomesRecord(call, version) && keepsDebugInfo(module) ? debugArguments(call) : undefined;
  if (written === undefined) return;
  const { roles } = recordForms.get(written.name)!;
  const index = roles.findIndex((_, position) => written.args[position]?.kind !== "metadata");
  if (index < 0) return;
  const argument = written.args[index];
  report({
    span: argument ? typedSpan(argument) : call.call.callee,
    message: argument ? `the ${roles[index]} of this call must be \`metadata\`` : `this call lacks its ${roles[index]}`,
    notes: [`it takes the ${listOf(roles, "and")}`],
  });
}

export const debugRecordOperand = defineRule({
  id: "debug-record-operand",
  summary: "debug records and `llvm.dbg.*` calls have operands of the right kinds, and a location",
  intrinsic: { "llvm.dbg": checkArguments },
  body(body, context) {
    for (const marker of debugMarkers(body, context.module)) checkMarker(marker, context);
  },
});
