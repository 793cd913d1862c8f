import type { InFile } from "../../src/analysis/link/program.js";
import type { FlagSummary } from "../../src/analysis/link/summary.js";
import { defineProgramRule } from "../../src/engine/link/program-rule.js";
import { formatText } from "../../src/ir/names.js";
import { Behavior } from "../../src/llvm/flag-behavior.js";

/** LLVM rewrites these flags when it reads them, mostly so that different values can be merged. */
const rewrittenKeys = /^(PI[CE] Level|branch-target-enforcement|sign-return-address.*|Objective-C .*)$/;

function canMerge(left: number, right: number): boolean {
  const [lower, higher] = [Math.min(left, right), Math.max(left, right)];
  return lower === higher || (lower === Behavior.Warning && higher >= Behavior.Max);
}

function conflict(flag: FlagSummary, kept: FlagSummary): string | undefined {
  if (!canMerge(flag.behavior, kept.behavior)) {
    return `has the merge behavior ${flag.behavior} here, but ${kept.behavior} in another file`;
  }
  const mustBeEqual = flag.behavior === Behavior.Error || flag.behavior === Behavior.Override;
  return mustBeEqual && flag.value !== kept.value
    ? `is \`${flag.value}\` here, but \`${kept.value}\` in another file`
    : undefined;
}

const overrides = ({ item }: InFile<FlagSummary>): boolean => item.behavior === Behavior.Override;

export const conflictingFlags = defineProgramRule({
  id: "conflicting-flags",
  summary: "the module flags of a program's files can be merged",
  level: "warn",
  program(program, report) {
    const isMerged = ({ key, behavior }: FlagSummary): boolean =>
      behavior !== Behavior.Require && !rewrittenKeys.test(key);
    for (const flags of program.gather(
      (summary) => summary.flags.filter(isMerged),
      ({ key }) => key,
    )) {
      const [kept, ...others] = flags.some(overrides) ? flags.filter(overrides) : flags;
      for (const at of others) {
        const found = conflict(at.item, kept!.item);
        if (!found) continue;
        report({
          at,
          message: `the module flag \`!"${formatText(at.item.key)}"\` ${found}`,
          other: { at: kept!, message: "the other flag" },
          notes: ["`llvm-link` refuses the two files, and so does link-time optimization"],
          help: "make the files with the same compiler options",
        });
      }
    }
  },
});
