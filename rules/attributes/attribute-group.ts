import { defineModuleAnalysis } from "../../src/analysis/analysis.js";
import { makeFix } from "../../src/engine/finding.js";
import { defineRule } from "../../src/engine/rule.js";
import type { Attribute, AttributeGroup, AttributeGroupUse } from "../../src/ir/attributes.js";
import { allBodies } from "../../src/ir/module.js";
import { removeQualifier, removeStatement, type Edit } from "../../src/source/edits.js";

/** LLVM takes a zero in these to mean that the attribute is not there. */
function addsNothing({ name, args }: Attribute): boolean {
  const isOptional = name === "alignstack" || name === "vscale_range";
  return isOptional && args.length > 0 && args.every(({ integer }) => integer === 0n);
}

function isEmpty({ groups, attributes }: AttributeGroup): boolean {
  return groups.length === 0 && attributes.every(addsNothing);
}

/** By number, the edits that remove each `#N` which names an empty group. */
const removalsOfUses = defineModuleAnalysis((module) => {
  const removals = new Map(module.attributeGroups.filter(isEmpty).map(({ id }): [number, Edit[]] => [id, []]));
  // A number may be defined several times.
  for (const group of module.attributeGroups) if (!isEmpty(group)) removals.delete(group.id);
  const add = (uses: readonly AttributeGroupUse[]): void =>
    uses.forEach((use) => removals.get(use.id)?.push(removeQualifier(module.source, use)));
  for (const { groups } of module.globals) add(groups);
  for (const { blocks } of allBodies(module)) {
    for (const { instructions } of blocks) for (const { call } of instructions) if (call) add(call.groups);
  }
  return removals;
});

export const attributeGroup = defineRule({
  id: "attribute-group",
  summary: "an attribute group holds at least one attribute, and no other group",
  module(module, { report }) {
    for (const group of module.attributeGroups) {
      for (const inner of group.groups) {
        report({
          span: inner,
          message: "an attribute group cannot include another group",
          help: `copy the attributes of \`#${inner.id}\` here, or name both groups where they are used`,
        });
      }
      if (!isEmpty(group)) continue;
      const uses = removalsOfUses(module).get(group.id) ?? [];
      report({
        span: group,
        message: `the attribute group \`#${group.id}\` is empty`,
        help: "delete it; a group that is used and never defined counts as empty",
        fix: makeFix("respelling", "delete the group and its uses", [...uses, removeStatement(module.source, group)]),
      });
    }
  },
});
