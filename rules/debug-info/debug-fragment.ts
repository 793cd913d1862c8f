import { debugMarkers } from "../../src/analysis/metadata/debug-markers.js";
import { defineRule, type Report } from "../../src/engine/rule.js";
import type { MetadataNode } from "../../src/ir/metadata.js";
import type { Module } from "../../src/ir/module.js";
import { aType } from "../../src/llvm/debug/debug-nodes.js";
import { markerNode } from "./helpers/attached.js";
import { sizedType, subprogramOf } from "./helpers/chains.js";
import { hasElement, stepsOf } from "./helpers/expression-steps.js";
import { hasValidFields, reportVerified } from "./helpers/field-faults.js";
import { constantOf, flagsOf, hasDebugFlag } from "./helpers/field-values.js";
import { definitionOf, fieldSpan, quoteNode } from "./helpers/wording.js";

function fragmentFault(variable: MetadataNode, expression: MetadataNode, module: Module): Report | undefined {
  if (!hasElement(expression, -3, "DW_OP_LLVM_fragment")) return undefined;
  const fragment = stepsOf(expression, module).at(-1);
  if (fragment?.name !== "DW_OP_LLVM_fragment" || fragment.args.length !== 2) return undefined;
  const declared = variable.fieldNode("type");
  const type = declared && sizedType(declared, module);
  const size = type && aType.kinds.has(type.kind) ? type.field("size") : undefined;
  const bits = constantOf(size);
  // LLVM does this sum in 32 bits.
  const [offset, length] = [fragment.args[0]! >>> 0, fragment.args[1]! >>> 0];
  const isOutside = (offset + length) >>> 0 > bits;
  if (bits <= 0 || (!isOutside && length !== bits) || !hasValidFields(type!, module)) return undefined;
  const name = quoteNode(variable);
  return {
    span: fragment,
    message: isOutside
      ? `this fragment ends at bit ${offset + length}, but ${name} has ${bits} bits`
      : `this fragment covers all ${bits} bits of ${name}`,
    related: [...definitionOf(variable), { span: fieldSpan(size!), message: "its size is given here" }],
    help: isOutside ? "the arguments are the offset and then the size, both in bits" : "remove the fragment",
  };
}

export const debugFragment = defineRule({
  id: "debug-fragment",
  summary: "a fragment lies inside its variable, and does not cover all of it",
  node: {
    DIGlobalVariableExpression(node, context) {
      const [variable, expression] = [node.fieldNode("var"), node.fieldNode("expr")];
      if (variable?.kind !== "DIGlobalVariable" || expression?.kind !== "DIExpression") return;
      const fault = fragmentFault(variable, expression, context.module);
      if (fault) reportVerified(node, context, fault);
    },
  },
  body(body, { module, report }) {
    for (const marker of debugMarkers(body, module)) {
      const expression = markerNode(marker, "expression", "DIExpression");
      const variable = markerNode(marker, "variable", "DILocalVariable");
      const fault = expression && variable && fragmentFault(variable, expression, module);
      // With a variable of another function, the variable is the fault.
      if (!fault || (marker.location && subprogramOf(variable, module) !== subprogramOf(marker.location.node, module)))
        continue;
      // Front ends describe the members of anonymous unions as artificial variables, which overhang.
      if (!hasDebugFlag(flagsOf(variable), "DIFlagArtificial") && hasValidFields(variable, module)) report(fault);
    }
  },
});
