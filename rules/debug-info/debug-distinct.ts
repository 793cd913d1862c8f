import { defineRule, type Context } from "../../src/engine/rule.js";
import type { MetadataNode } from "../../src/ir/metadata.js";
import { isParsed } from "./helpers/field-faults.js";
import { isDefinition } from "./helpers/field-values.js";
import { isKnownKind } from "./helpers/schema.js";

function requireDistinct(node: MetadataNode, subject: string, { report }: Context, notes?: string[]): void {
  const help = node.id < 0 ? "define it as a numbered node, with `distinct`" : "write `distinct` before it";
  report({
    span: node.kindSpan,
    message: `${subject} must be \`distinct\``,
    notes,
    help,
    guess: node.id < 0 ? undefined : { before: "distinct " },
  });
}

export const debugDistinct = defineRule({
  id: "debug-distinct",
  summary: "compile units, subprogram definitions and assignment IDs are `distinct`",
  node: {
    DICompileUnit(node, context) {
      if (!node.distinct) requireDistinct(node, "a compile unit", context);
    },
    DIAssignID(node, context) {
      if (!node.distinct && isKnownKind(node.kind, context.version)) requireDistinct(node, "a `!DIAssignID`", context);
    },
    DISubprogram(node, context) {
      if (node.distinct || !isDefinition(node) || !isParsed(node, context.module)) return;
      const byDefault = !node.field("spFlags") && !node.field("isDefinition");
      const notes = byDefault ? ["a subprogram without `spFlags` is a definition; a declaration has `spFlags: 0`"] : [];
      requireDistinct(node, "a subprogram definition", context, notes);
    },
  },
});
