import { flagConflicts, type FlagConflict } from "../../src/analysis/link/merge-flags.js";
import type { FlagSummary } from "../../src/analysis/link/summary.js";
import { defineProgramRule, type ProgramReport } from "../../src/engine/link/program-rule.js";
import { formatText } from "../../src/ir/names.js";
import { incomparable } from "./helpers/symbols.js";

const refused = "`llvm-link` refuses the two files, and so does link-time optimization";

const quoteFlag = (key: string): string => `the module flag \`!"${formatText(key)}"\``;

function difference(kind: FlagConflict["kind"], next: FlagSummary, kept: FlagSummary): string {
  if (kind === "behavior") return `has the merge behavior ${next.behavior} here, but ${kept.behavior} in another file`;
  const values = `is \`${next.value.text}\` here`;
  if (kind === "not-a-number") {
    return `${values} and \`${kept.value.text}\` in another file, but a minimum or maximum needs two integers`;
  }
  if (next.value.text === kept.value.text) return "has a value here that is not the same as in another file";
  return `${values}, but \`${kept.value.text}\` in another file`;
}

function describe(conflict: FlagConflict): ProgramReport {
  if (conflict.kind !== "requirement") {
    const { kind, next, kept } = conflict;
    return {
      at: next,
      message: `${quoteFlag(next.item.key)} ${difference(kind, next.item, kept.item)}`,
      other: { at: kept, message: "the other flag" },
      notes:
        kind === "not-a-number"
          ? []
          : kind === "value" && !next.item.value.identity
            ? [incomparable, refused]
            : [refused],
    };
  }
  const { requirement, merged } = conflict;
  const outcome =
    merged.change === "joined" ? "joins it with another file's list" : `makes it \`${merged.value.text}\``;
  return {
    at: requirement,
    message: `${quoteFlag(requirement.item.key)} is required to be \`${requirement.item.value.text}\`, but linking ${outcome}`,
    other: { at: merged.source, message: "the flag is set here" },
    notes:
      merged.change === "zeroed"
        ? ["a minimum becomes 0 when a file has other flags, but not this one", refused]
        : [refused],
  };
}

export const conflictingFlags = defineProgramRule({
  id: "conflicting-flags",
  summary: "the module flags of a program's files can be merged",
  level: "warn",
  program({ files }, report) {
    for (const found of flagConflicts(files).map(describe)) {
      report({ ...found, help: "make the files with the same compiler options" });
    }
  },
});
