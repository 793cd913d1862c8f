import { defineBodyAnalysis, defineModuleAnalysis } from "../../../src/analysis/analysis.js";
import { debugArguments } from "../../../src/analysis/metadata/debug-markers.js";
import { makeFix, type Fix } from "../../../src/engine/finding.js";
import type { Context } from "../../../src/engine/rule.js";
import type { Metadata, MetadataNode } from "../../../src/ir/metadata.js";
import type { Module } from "../../../src/ir/module.js";
import { replace } from "../../../src/source/edits.js";
import { sliceText } from "../../../src/source/span.js";
import { hasElement } from "./expression-steps.js";
import { removeField } from "./older-fields.js";

/** Where a marker has its expressions, each with the position of the value that it works on. */
const valuesByExpression = [
  [2, 0],
  [5, 4],
] as const;

/** By where an expression is written in a marker, the value that it works on. */
const describedValues = defineBodyAnalysis(({ blocks }) => {
  const values = new Map<number, Metadata>();
  for (const instruction of blocks.flatMap(({ instructions }) => instructions)) {
    const args = debugArguments(instruction)?.args.flatMap((it) => (it.kind === "metadata" ? it.metadata : [])) ?? [];
    for (const operands of [args, ...instruction.records.map((record) => record.operands)]) {
      for (const [at, valueAt] of valuesByExpression) {
        if (operands[at]) values.set(operands[at].start, operands[valueAt]!);
      }
    }
  }
  return values;
});

/** For each expression, the fields of types that hold it, such as the `allocated:` of an array. */
const holders = defineModuleAnalysis(({ nodes }) => {
  const fields = new Map<number, [MetadataNode, Metadata][]>();
  const pending = [...nodes];
  for (const node of pending) {
    for (const field of node.operands) {
      if (field.kind !== "node") continue;
      const { kind, id, start } = field.node;
      if (kind !== "DIExpression" && id < 0) pending.push(field.node);
      if (kind !== "DIExpression" || !/Type$|Subrange$/.test(node.kind)) continue;
      if (!fields.get(start)?.push([node, field])) fields.set(start, [[node, field]]);
    }
  }
  return fields;
});

/** A generic subrange needs its fields, so there an empty expression takes the place. */
function forgetField(expression: MetadataNode, module: Module): Fix | undefined {
  const fields = holders(module).get(expression.start);
  const edits = fields?.flatMap(([node, field]) =>
    node.kind === "DIGenericSubrange" ? replace(field, "!DIExpression()") : removeField(node, field, module),
  );
  return makeFix("hint-loss", "leave out what this expression describes", edits);
}

/** For an expression that the version cannot hold: the debugger then shows the variable as optimized out. */
export function forgetLocation(expression: MetadataNode, { body, module }: Context): Fix | undefined {
  const value = body && describedValues(body).get(expression.start);
  if (!value) return forgetField(expression, module);
  const fragment = hasElement(expression, -3, "DW_OP_LLVM_fragment") ? expression.operands.slice(-3) : [];
  const text = `!DIExpression(${fragment.map((element) => sliceText(module.source, element)).join(", ")})`;
  return makeFix("hint-loss", "mark the variable as unavailable here", [
    replace(value, "!{}"),
    replace(expression, text),
  ]);
}
