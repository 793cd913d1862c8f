import { recordForms, type MarkerForm } from "../../src/analysis/metadata/debug-markers.js";
import { keepsDebugInfo } from "../../src/analysis/metadata/debug-version.js";
import { makeFix } from "../../src/engine/finding.js";
import { defineRule, type Context } from "../../src/engine/rule.js";
import type { Body } from "../../src/ir/functions.js";
import { headSpan } from "../../src/ir/instructions.js";
import type { DebugRecord } from "../../src/ir/metadata.js";
import { listOf } from "../../src/ir/wording.js";
import { debugFeatures } from "../../src/llvm/versions/debug-info.js";
import { replace } from "../../src/source/edits.js";
import type { Span } from "../../src/source/span.js";
import { suggestion } from "../../src/source/suggest.js";
import { isOfKind } from "./helpers/field-forms.js";
import { describeOperandKind, quoteText } from "./helpers/wording.js";

function nameSpan({ start, name }: DebugRecord): Span {
  return { start, end: start + name.length + 1 };
}

function checkOperands(record: DebugRecord, { roles }: MarkerForm, { version, has, report }: Context): void {
  const { name, operands } = record;
  if (operands.length !== roles.length + 1) {
    return report({
      span: record,
      message: `\`#${name}\` takes ${roles.length + 1} operands, not ${operands.length}`,
      notes: [`they are the ${listOf([...roles, "location"], "and")}`],
    });
  }
  for (let index = 0; index < operands.length; index++) {
    const operand = operands[index]!;
    const role = index < roles.length ? roles[index] : "location";
    if (role === "value" || role === "address") continue;
    const isNode = operand.kind === "node" && (operand.node.id >= 0 || operand.node.kind !== "DIArgList");
    const needsLocation = role === "location" && has(debugFeatures.parserChecksLocations);
    if (isNode && (!needsLocation || isOfKind(operand.node.kind, "DILocation", version))) continue;
    report({
      span: operand,
      message: `the ${role} of \`#${name}\` must be ${needsLocation ? "a `!DILocation`" : "a node"}, not ${describeOperandKind(operand)}`,
    });
  }
}

function checkShape(record: DebugRecord, context: Context): void {
  const form = recordForms.get(record.name);
  if (form && context.has(form.versions)) return checkOperands(record, form, context);
  const name = quoteText(`#${record.name}`);
  const known = [...recordForms].filter(([, { versions }]) => context.has(versions)).map(([word]) => word);
  context.report({
    span: nameSpan(record),
    message: form ? `LLVM ${context.version} has no ${name}` : `${name} is not a kind of debug record`,
    ...(form ? { help: "write `#dbg_value` or `#dbg_declare`" } : suggestion(record.name, known, "#")),
    acceptedBy: form?.versions,
    fix: form && makeFix("hint-loss", "write `#dbg_value`", [replace(nameSpan(record), "#dbg_value")]),
  });
}

function checkStrays({ strayRecords, blocks, end, isPartial }: Body, { has, report }: Context): void {
  if (!has(debugFeatures.records)) return;
  let next = 0;
  for (const record of strayRecords) {
    while (next < blocks.length && blocks[next]!.start < record.start) next++;
    if (isPartial && next === blocks.length) return;
    // In a block that has no terminator, that is the fault.
    if (next > 0 && blocks[next - 1]!.terminator === undefined) continue;
    report({
      span: nameSpan(record),
      message: "no instruction follows this debug record in its block",
      related: [{ span: blocks[next] ?? { start: end - 1, end }, message: "expected an instruction before this" }],
      help: "move it before the instruction at which it takes effect",
      cause: `stray ${end} ${next}`,
    });
  }
}

export const debugRecord = defineRule({
  id: "debug-record",
  summary: "a debug record has a known kind and its operands, and stands before an instruction other than `phi`",
  record({ record, before }, context) {
    if (!context.has(debugFeatures.records)) return;
    checkShape(record, context);
    if (before.opcode !== "phi" || !keepsDebugInfo(context.module)) return;
    context.report({
      span: nameSpan(record),
      message: "a debug record cannot come before a `phi`",
      related: [{ span: headSpan(before), message: "the `phi` is here" }],
      help: "move it below the last `phi` of the block",
      cause: `phi ${before.block.start}`,
    });
  },
  body: checkStrays,
});
