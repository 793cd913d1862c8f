import { makeFix } from "../../src/engine/finding.js";
import { defineRule } from "../../src/engine/rule.js";
import type { Module } from "../../src/ir/module.js";
import { insert, removeStatement } from "../../src/source/edits.js";
import { lineEndAt } from "../../src/source/own-lines.js";
import { sliceText, type Span } from "../../src/source/span.js";

const spellings = { triple: "target triple", datalayout: "target datalayout", source_filename: "source_filename" };

/** The start of the first entity that is not one of these directives. */
function firstEntity(module: Module): Span | undefined {
  const firsts = [
    module.directives.find(({ directive }) => directive === "asm"),
    module.typeDefinitions.find(({ type }) => type.kind !== "struct" || type.state !== "damaged")?.nameSpan,
    module.comdats[0]?.nameSpan,
    module.globals.find(({ kind }) => kind !== "unknown")?.nameSpan,
    module.attributeGroups[0]?.idSpan,
    module.namedMetadata[0]?.nameSpan,
    module.nodes[0],
    module.useListOrders[0],
    module.summaries[0]?.idSpan,
  ];
  return firsts.filter((span) => span !== undefined).sort((left, right) => left.start - right.start)[0];
}

export const directivePosition = defineRule({
  id: "directive-position",
  summary: "`source_filename`, `target triple` and `target datalayout` come before everything else",
  module(module, { report }) {
    const { source } = module;
    const first = firstEntity(module);
    if (!first) return;
    for (const written of module.directives) {
      if (written.directive === "asm" || written.start < first.start) continue;
      report({
        span: written,
        message: `\`${spellings[written.directive]}\` must stand at the top of the module`,
        related: [{ span: first, message: "it comes after this" }],
        help: "move `source_filename` and the `target` lines before all else",
        fix: makeFix("guess", "move it to the top", [
          insert(0, sliceText(source, written) + lineEndAt(source, 0)),
          removeStatement(source, written),
        ]),
        cause: "late",
      });
    }
  },
});
