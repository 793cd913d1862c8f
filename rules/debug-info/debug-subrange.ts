import { defineModuleAnalysis } from "../../src/analysis/analysis.js";
import { makeFix } from "../../src/engine/finding.js";
import { defineRule, forEachKey, type Context } from "../../src/engine/rule.js";
import type { MetadataNode } from "../../src/ir/metadata.js";
import { wordFamilies } from "../../src/llvm/debug/debug-words.js";
import { debugFeatures } from "../../src/llvm/versions/debug-info.js";
import { insert, replace } from "../../src/source/edits.js";
import { listedUnits } from "./helpers/compile-units.js";
import { reportVerified } from "./helpers/field-faults.js";
import { constantOf, presentField, wordOf } from "./helpers/field-values.js";
import { fieldSpan } from "./helpers/wording.js";

/** Fortran has arrays of assumed size. */
const hasFortran = defineModuleAnalysis((module) =>
  [...listedUnits(module)].some((unit) => wordOf(unit.field("language"), wordFamilies.language)?.includes("Fortran")),
);

function checkBounds(range: MetadataNode, context: Context): void {
  const [count, upperBound] = [presentField(range, "count"), presentField(range, "upperBound")];
  const isGeneric = range.kind === "DIGenericSubrange";
  if (count && upperBound) {
    reportVerified(range, context, {
      span: fieldSpan(upperBound),
      message: "a subrange has either a `count` or an `upperBound`, not both",
      related: [{ span: fieldSpan(count), message: "the count is given here" }],
    });
  } else if (count) {
    if (isGeneric || constantOf(count) >= -1) return;
    reportVerified(range, context, { span: count, message: "the `count` of a subrange cannot be less than -1" });
  } else if (
    !upperBound &&
    !context.has(debugFeatures.unboundedSubranges) &&
    (isGeneric || !hasFortran(context.module))
  ) {
    const written = range.field("count");
    const unknownLength = written
      ? replace(written, "-1")
      : insert(range.end - 1, `${range.operands.length > 0 ? ", " : ""}count: -1`);
    reportVerified(range, context, {
      span: range.kindSpan,
      message: "a subrange needs a `count` or an `upperBound`",
      help: "write `count: -1` if the length is unknown",
      acceptedBy: debugFeatures.unboundedSubranges,
      fix: makeFix("respelling", "write `count: -1`", [unknownLength]),
    });
  }
}

export const debugSubrange = defineRule({
  id: "debug-subrange",
  summary: "a subrange gives its length by either `count` or `upperBound`",
  node: forEachKey(["DISubrange", "DIGenericSubrange"], checkBounds),
});
