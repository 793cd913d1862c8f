import { defineRule, type Context } from "../../src/engine/rule.js";
import { formatText, type Text } from "../../src/ir/names.js";
import { faultyLayoutEntries, layoutEntryFault } from "../../src/llvm/layout-entries.js";
import { llvmVersions, type VersionRange } from "../../src/llvm/version.js";
import { layoutFeatures } from "../../src/llvm/versions/globals.js";
import { remove } from "../../src/source/edits.js";
import type { Span } from "../../src/source/span.js";

function versionsAccepting(entry: string): VersionRange | undefined {
  const versions = llvmVersions.filter((version) => !layoutEntryFault(entry, version));
  return versions.length > 0 ? { since: versions[0]!, until: versions.at(-1)! } : undefined;
}

/** A part of a string; the whole of it if it has escapes, which shift the offsets. */
function spanWithin(string: Text, offset: number, length: number): Span {
  if (string.end - string.start !== string.text.length + 2) return string;
  const start = string.start + 1 + offset;
  return { start, end: start + Math.max(length, 1) };
}

function checkLayout(layout: Text, { version, report }: Context): void {
  for (const { entry, offset, fault, isTaken } of faultyLayoutEntries(layout.text, version)) {
    const span = spanWithin(layout, offset, entry.length);
    if (entry === "") {
      // The `-` before the empty entry, unless that is the first.
      const guess = span === layout ? undefined : [remove(spanWithin(layout, Math.max(0, offset - 1), 1))];
      report({
        span,
        message: "the data layout has an empty entry",
        help: "remove the extra `-`",
        guess,
        cause: "empty",
      });
      continue;
    }
    report({
      span,
      message: `the data layout entry \`${formatText(entry)}\` is invalid: ${fault}`,
      acceptedBy: isTaken ? undefined : versionsAccepting(entry),
    });
  }
}

export const dataLayoutRule = defineRule({
  id: "data-layout",
  summary: "the `target datalayout` string is well formed",
  module({ directives, dataLayout }, context) {
    for (const { directive, value } of directives) {
      const isRead = value === dataLayout || !context.has(layoutFeatures.onlyLastIsRead);
      if (directive === "datalayout" && isRead) checkLayout(value, context);
    }
  },
});
