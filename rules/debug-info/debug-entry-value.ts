import { debugMarkers } from "../../src/analysis/metadata/debug-markers.js";
import { defineRule } from "../../src/engine/rule.js";
import { hasAttribute } from "../../src/ir/attributes.js";
import type { Metadata } from "../../src/ir/metadata.js";
import type { VersionRange } from "../../src/llvm/version.js";
import { debugFeatures } from "../../src/llvm/versions/debug-info.js";
import { markerNode } from "./helpers/attached.js";
import { firstRealStep, hasElement, stepsOf } from "./helpers/expression-steps.js";
import { forgetLocation } from "./helpers/forget-location.js";

const entryValue = "DW_OP_LLVM_entry_value";

/** The versions in which an operand may have an entry value. */
function versionsAllowing(operand: Metadata): VersionRange | undefined {
  if (operand.kind !== "value") return undefined;
  const { value } = operand;
  if (value.kind === "undef" || value.kind === "poison") return debugFeatures.undefinedEntryValues;
  const isAsync =
    value.kind === "local" && value.target?.kind === "parameter" && hasAttribute(value.target.attributes, "swiftasync");
  return isAsync ? debugFeatures.entryValueExceptions : undefined;
}

export const debugEntryValue = defineRule({
  id: "debug-entry-value",
  summary: "`DW_OP_LLVM_entry_value` describes only `swiftasync` parameters",
  body(body, context) {
    const { module, has, report } = context;
    for (const marker of debugMarkers(body, module)) {
      const expression = markerNode(marker, "expression", "DIExpression");
      if (!expression || !(hasElement(expression, 0, entryValue) || hasElement(expression, 2, entryValue))) continue;
      const steps = stepsOf(expression, module);
      const hasExceptions = has(debugFeatures.entryValueExceptions);
      const index = hasExceptions ? firstRealStep(steps) : 0;
      const step = index < steps.length ? steps[index] : undefined;
      if (step?.name !== entryValue || step.args[0] !== 1) continue;
      const acceptedBy = versionsAllowing(marker.operands[0]!);
      const hasMoreValues = steps.some(({ name }, position) => position > 0 && name === "DW_OP_LLVM_arg");
      if ((acceptedBy && has(acceptedBy)) || (hasExceptions && hasMoreValues)) continue;
      report({
        span: step,
        message: `IR cannot use an entry value${hasExceptions ? ", except for a `swiftasync` parameter" : ""}`,
        related: expression.id < 0 ? [] : [{ span: marker, message: "the expression is used here" }],
        help: "describe the value itself; the code generator makes entry values where it needs them",
        acceptedBy,
        fix: acceptedBy && forgetLocation(expression, context),
      });
    }
  },
});
