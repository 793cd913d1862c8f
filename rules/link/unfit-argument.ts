import type { ParameterUse, PassedPointer } from "../../src/analysis/link/summary.js";
import { defineProgramRule } from "../../src/engine/link/program-rule.js";
import { count, quoteGlobal } from "../../src/ir/wording.js";

/** What is wrong with an argument, as the end of a sentence about the callee. */
function faultOf({ target, room, isUsedAfter }: PassedPointer, { deed, reach }: ParameterUse): string | undefined {
  if (deed === "frees") {
    if (target === "heap") return isUsedAfter ? "releases this memory, which is used again after the call" : undefined;
    return target === "null" ? undefined : "releases this memory, which is not from the heap";
  }
  if (target === "null") return `${deed} through this pointer, which is null`;
  if (target === "constant" && deed === "writes") return "writes through this pointer, which points to a constant";
  if (room === undefined || reach <= room) return undefined;
  return `${deed} up to ${count(reach, "byte")} from this pointer, which has room for ${Math.max(room, 0)}`;
}

export const unfitArgument = defineProgramRule({
  id: "unfit-argument",
  summary: "a pointer that is passed to a function of another file is fit for what that function does with it",
  level: "warn",
  program({ symbols }, report) {
    for (const { shared, winner } of symbols) {
      if (!winner?.item.parameterUses.length) continue;
      const callee = quoteGlobal({ name: { text: winner.item.name, number: -1 } });
      for (const { file, item } of shared) {
        // If the two disagree about the parameters, that is the finding of `declaration-mismatch`.
        if (item.signature?.parameters.length !== winner.item.signature?.parameters.length) continue;
        for (const pointer of item.passedPointers) {
          const use = winner.item.parameterUses.find((it) => it.position === pointer.position && faultOf(pointer, it));
          if (!use) continue;
          report({
            at: { file, item: pointer },
            message: `${callee} ${faultOf(pointer, use)}`,
            other: { at: { file: winner.file, item: use }, message: "every call does so here" },
          });
        }
      }
    }
  },
});
