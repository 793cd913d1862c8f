import { becomesRecord, debugMarkers } from "../../src/analysis/metadata/debug-markers.js";
import { nodeIdentities } from "../../src/analysis/metadata/uniquing.js";
import { defineRule } from "../../src/engine/rule.js";
import type { MetadataNode } from "../../src/ir/metadata.js";
import { quoteGlobal } from "../../src/ir/wording.js";
import { debugAttachmentOf, markerNode } from "./helpers/attached.js";
import { subprogramOf } from "./helpers/chains.js";
import { hasValidFields } from "./helpers/field-faults.js";
import { numberOf, presentField } from "./helpers/field-values.js";
import { fieldSpan, quoteNode } from "./helpers/wording.js";

export const debugArgument = defineRule({
  id: "debug-argument",
  summary: "no two variables of a function claim the same argument number",
  body(body, { module, report }) {
    const own = debugAttachmentOf(body.function)?.node;
    if (own === undefined) return;
    let variables: Map<number, MetadataNode> | undefined;
    for (const marker of debugMarkers(body, module)) {
      const location = marker.location?.node;
      if (location?.kind !== "DILocation" || presentField(location, "inlinedAt")) continue;
      const variable = markerNode(marker, "variable", "DILocalVariable");
      const argument = numberOf(variable?.field("arg"));
      if (variable === undefined || argument === 0) continue;
      const earlier = variables?.get(argument);
      const home = subprogramOf(variable, module);
      if (earlier === variable || home !== subprogramOf(location, module)) continue;
      // A call's location in another subprogram is a fault of its own.
      if (home !== own && marker.call && !becomesRecord(marker.call, module.version)) continue;
      if (!hasValidFields(variable, module) || !hasValidFields(location, module)) continue;
      (variables ??= new Map()).set(argument, variable);
      if (earlier === undefined || nodeIdentities(module).of(earlier) === nodeIdentities(module).of(variable)) continue;
      report({
        span: marker.operands[1]!,
        message: `${quoteNode(variable)} and ${quoteNode(earlier)} both describe argument ${argument} of ${quoteGlobal(body.function)}`,
        related: [variable, earlier].map((node) => ({
          span: fieldSpan(node.field("arg")!),
          message: `${quoteNode(node)} claims it here`,
        })),
        help: "number the arguments from 1, and give the location an `inlinedAt` if the variable was inlined",
        cause: `${body.start} ${argument}`,
      });
    }
  },
});
