import type { TypeCycle } from "../../src/analysis/types/type-cycles.js";
import type { RelatedSpan } from "../../src/engine/finding.js";
import { quoteType } from "../../src/ir/wording.js";

const shownSteps = 6;

/** The members that make up a cycle, and a note that spells it out. */
export function describeCycle(cycle: TypeCycle): { related: RelatedSpan[]; notes: string[] } {
  const shown = cycle.slice(0, shownSteps);
  const skipped = cycle.length > shown.length ? [`${cycle.length - shown.length} more`] : [];
  const path = [...shown.map(({ holder }) => quoteType(holder)), ...skipped, quoteType(cycle[0]!.holder)];
  return {
    related: shown.map(({ holder, member, held }) => ({
      span: member,
      message: `${quoteType(holder)} holds ${quoteType(held)}`,
    })),
    notes: [`the cycle is ${path.join(" -> ")}`],
  };
}
