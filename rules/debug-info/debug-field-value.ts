import { defineRule, when } from "../../src/engine/rule.js";
import { fieldFaults, hasFieldFaults } from "./helpers/field-faults.js";
import { misfit } from "./helpers/field-forms.js";
import { isTrue } from "./helpers/field-values.js";
import { foreignWordFix, newerValueFix } from "./helpers/older-fields.js";
import { typesOfField } from "./helpers/schema.js";
import { unknownTypeFix } from "./helpers/unknown-type.js";
import { valueReport } from "./helpers/value-report.js";
import { fieldSpan } from "./helpers/wording.js";

export const debugFieldValue = defineRule({
  id: "debug-field-value",
  summary: "each field of a specialized node has a value of the right form and range",
  node: {
    "*": when(hasFieldFaults, (node, { module, report }) => {
      for (const fault of fieldFaults(node, module)) {
        if (fault.problem !== "value") continue;
        const { field, operand } = fault;
        const otherType = typesOfField(node.kind, field.name).find((type) => !misfit(operand, type, module));
        const isUntyped = node.kind === "DISubprogram" && field.name === "type" && operand.kind === "null";
        const fix = isUntyped
          ? unknownTypeFix(node)
          : (foreignWordFix(operand, field.type, module) ?? (otherType && newerValueFix(node, operand, module)));
        const finding = valueReport(`\`${field.name}\``, operand, field.type, module);
        report({ acceptedBy: otherType?.versions, ...finding, fix });
      }
    }),
    DIEnumerator(node, { report }) {
      const value = node.field("value");
      if (value?.kind !== "integer" || value.number >= 0) return;
      const isUnsigned = node.field("isUnsigned");
      if (!isTrue(isUnsigned)) return;
      report({
        span: value,
        message: "an unsigned enumerator cannot have a negative value",
        related: [{ span: fieldSpan(isUnsigned!), message: "it is unsigned because of this" }],
      });
    },
  },
});
