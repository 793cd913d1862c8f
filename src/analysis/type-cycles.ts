import type { StructType, Type, TypeUse } from "../ir/types.js";
import { defineModuleAnalysis } from "./analysis.js";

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

interface Visit {
  readonly type: StructType;
  readonly edges: readonly Containment[];
  taken: number;
  /** The deepest place on the path, up to this one, that lies on a cycle already found. */
  claimed: number;
}

const offPath = -1;

/** The structs that hold themselves by value. Cycles that share a struct count as one. */
export const typeCycles = defineModuleAnalysis((module): readonly TypeCycle[] => {
  const cycles: TypeCycle[] = [];
  const depths = new Map<Type, number>();
  const path: Visit[] = [];
  const enter = (type: StructType): void => {
    depths.set(type, path.length);
    path.push({ type, edges: containmentsOf(type), taken: 0, claimed: path.at(-1)?.claimed ?? offPath });
  };
  for (const { type } of module.typeDefinitions) {
    if (type.kind === "struct" && !depths.has(type)) enter(type);
    for (let visit = path.at(-1); visit; visit = path.at(-1)) {
      const edge = visit.edges[visit.taken++];
      const depth = edge && depths.get(edge.held);
      if (!edge) {
        depths.set(path.pop()!.type, offPath);
      } else if (depth === undefined) {
        enter(edge.held);
      } else if (depth > visit.claimed) {
        cycles.push(fromLastWritten(path.slice(depth).map(({ edges, taken }) => edges[taken - 1]!)));
        for (let place = depth; place < path.length; place++) path[place]!.claimed = place;
      }
    }
  }
  return cycles;
});
