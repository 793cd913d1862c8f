import { defineRule } from "../../src/engine/rule.js";
import type { Attribute } from "../../src/ir/attributes.js";

/** LLVM takes a zero in these to mean that the attribute is not there. */
function addsNothing({ name, args }: Attribute): boolean {
  const isOptional = name === "alignstack" || name === "vscale_range";
  return isOptional && args.length > 0 && args.every(({ integer }) => integer === 0n);
}

export const attributeGroup = defineRule({
  id: "attribute-group",
  summary: "an attribute group holds at least one attribute, and no other group",
  module({ attributeGroups }, { report }) {
    for (const group of attributeGroups) {
      for (const inner of group.groups) {
        report({
          span: inner,
          message: "an attribute group cannot include another group",
          help: `copy the attributes of \`#${inner.id}\` here, or name both groups where they are used`,
        });
      }
      if (group.groups.length > 0 || !group.attributes.every(addsNothing)) continue;
      report({
        span: group,
        message: `the attribute group \`#${group.id}\` is empty`,
        help: "delete it; a group that is used and never defined counts as empty",
      });
    }
  },
});
