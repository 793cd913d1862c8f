import type { OldForm } from "../../ir/old-forms.js";
import { retiredDebugFields, retiredLocation, telltaleDebugFields } from "../../llvm/versions/old-forms.js";
import type { Span } from "../../source/span.js";
import { none } from "../lists.js";
import type { NodeObject, OperandObject } from "../objects/metadata-objects.js";
import type { OperandStore } from "../objects/operand-store.js";

function obsoletePart(node: NodeObject): Span | undefined {
  if (node.kind === retiredLocation.kind) return node.kindSpan;
  const retired = retiredDebugFields.get(node.kind);
  const operand = retired && node.operands.find(({ field }) => Object.hasOwn(retired, field));
  return operand && { start: operand.fieldStart, end: operand.fieldStart + operand.field.length };
}

/** A subprogram's `variables` only changed its name. */
function renameVariables(node: NodeObject, store: OperandStore, forms: OldForm[]): void {
  const { operands } = node;
  const operand = operands.find(({ field }) => field === "variables") as OperandObject | undefined;
  if (!operand) return;
  const span = { start: operand.fieldStart, end: operand.fieldStart + operand.field.length };
  operand.field = "retainedNodes";
  store.keep(node, operands);
  forms.push({ kind: "variables", ...span, respelling: { ...span, text: operand.field }, effects: none });
}

/**
 * Notes debug info from before LLVM 7. If its design is gone, its nodes become `unknown`, since each of them would
 * fail today's checks for that one reason.
 */
export function noteOldDebugInfo(nodes: readonly NodeObject[], store: OperandStore, forms: OldForm[]): void {
  const hasTelltale = telltaleDebugFields.some((field) => store.fieldNames.has(field));
  if (!hasTelltale && !nodes.some(({ kind }) => kind === retiredLocation.kind)) return;
  const first = nodes.find(obsoletePart);
  if (!first) {
    for (const node of nodes) if (node.kind === "DISubprogram") renameVariables(node, store, forms);
    return;
  }
  // LLVM stops at the first fault, which in a compile unit is the lack of `distinct`.
  const earliest = nodes.find(({ kind }) => kind !== "tuple")!;
  const effects = earliest === first ? none : [earliest.kindSpan];
  forms.push({ kind: "debug-info", ...obsoletePart(first)!, respelling: undefined, effects });
  for (const node of nodes) if (node.kind !== "tuple") node.kind = "unknown";
}
