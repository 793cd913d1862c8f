import { defineRule, forEachKey, type Context } from "../../src/engine/rule.js";
import type { MetadataNode } from "../../src/ir/metadata.js";
import { reportVerified } from "./helpers/field-faults.js";
import { flagsOf, hasDebugFlag } from "./helpers/field-values.js";
import { quoteKind } from "./helpers/wording.js";

const exclusivePassing = [
  ["DIFlagLValueReference", "DIFlagRValueReference"],
  ["DIFlagTypePassByValue", "DIFlagTypePassByReference"],
];

/** By node kind, the sets of flags that must not all be given. */
const forbidden = new Map<string, readonly (readonly string[])[]>([
  ["DICompositeType", [...exclusivePassing, ["DIFlagReservedBit4"]]],
  ["DISubroutineType", exclusivePassing],
  ["DISubprogram", exclusivePassing],
]);

function checkFlags(node: MetadataNode, context: Context): void {
  const flags = flagsOf(node);
  if (flags === 0) return;
  for (const names of forbidden.get(node.kind)!) {
    if (!names.every((name) => hasDebugFlag(flags, name))) continue;
    const [first, second] = names;
    const message = second
      ? `\`${first}\` and \`${second}\` exclude each other`
      : `a ${quoteKind(node)} cannot have \`${first}\``;
    reportVerified(node, context, { span: node.field("flags")!, message });
  }
}

export const debugFlags = defineRule({
  id: "debug-flags",
  summary: "the flags of a debug info node do not contradict each other",
  node: forEachKey([...forbidden.keys()], checkFlags),
});
