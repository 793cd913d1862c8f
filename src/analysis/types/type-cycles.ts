import type { StructType, Type, TypeUse } from "../../ir/types.js";
import { defineModuleAnalysis } from "../analysis.js";
import { findCycles } from "../cycles.js";

/** A member of a named struct that holds another named struct by value. */
export interface Containment {
  readonly holder: StructType;
  readonly member: TypeUse;
  readonly held: StructType;
}

/** Each step's `held` is the next one's `holder`. The first step is the one written last, which closes the cycle. */
export type TypeCycle = readonly Containment[];

function containmentsOf(holder: StructType): Containment[] {
  const found: Containment[] = [];
  const seen = new Set<Type>();
  for (const member of holder.definition?.members ?? []) {
    const pending = [member.type];
    for (let type = pending.pop(); type; type = pending.pop()) {
      if (seen.has(type)) continue;
      seen.add(type);
      if (type.kind === "struct" && type.name) found.push({ holder, member, held: type });
      else if (type.kind === "struct") for (const part of type.members) pending.push(part);
      else if (type.kind === "target") for (const part of type.parameters) pending.push(part);
      else if (type.kind === "array") pending.push(type.element);
    }
  }
  return found;
}

function fromLastWritten(steps: readonly Containment[]): TypeCycle {
  const last = steps.reduce((best, step, index) => (step.member.start > steps[best]!.member.start ? index : best), 0);
  return [...steps.slice(last), ...steps.slice(0, last)];
}

/** The structs that hold themselves by value. Cycles that share a struct count as one. */
export const typeCycles = defineModuleAnalysis((module): readonly TypeCycle[] => {
  const structs = module.typeDefinitions.flatMap(({ type }) => (type.kind === "struct" ? type : []));
  return findCycles(structs, (struct) => containmentsOf(struct).map(({ held }) => held)).map((cycle) =>
    fromLastWritten(
      cycle.map((holder, index) => containmentsOf(holder).find(({ held }) => held === (cycle[index + 1] ?? cycle[0]))!),
    ),
  );
});
