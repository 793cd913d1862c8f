// Completes the summaries at the end of a module, and finds the functions in which they may show more.
import type { FunctionValue } from "../../../ir/globals.js";
import type { Module } from "../../../ir/module.js";
import { defineModuleAnalysis } from "../../analysis.js";
import { runsItsBody } from "../walk/callees.js";
import { isRelease, kindOf, reachOf, type OpenSummary, type ParameterUse, type Summaries } from "./summary.js";

/** Of the functions that have been analysed so far. */
export const openSummaries = defineModuleAnalysis(() => new Map<FunctionValue, OpenSummary>());

/** A parameter, with the parameters of other functions that are passed on as it. */
interface Parameter {
  readonly position: number;
  readonly sources: { readonly parameter: Parameter; readonly isUnchecked: boolean }[];
  /** By `kindOf`. */
  readonly uses: (ParameterUse | undefined)[];
}

class Parameters {
  private readonly known = new Map<FunctionValue, (Parameter | undefined)[]>();

  at(owner: FunctionValue, position: number): Parameter {
    let parameters = this.known.get(owner);
    if (!parameters) this.known.set(owner, (parameters = []));
    return (parameters[position] ??= { position, sources: [], uses: [] });
  }

  usesOf(owner: FunctionValue): ParameterUse[] {
    const uses: ParameterUse[] = [];
    for (const parameter of this.known.get(owner) ?? [])
      for (const use of parameter?.uses ?? []) if (use) uses.push(use);
    return uses;
  }
}

/** Gives a use to its parameter and to all that are passed on as that, unless they have one of its kind. */
function spread(first: Parameter, use: ParameterUse): void {
  const pending = [{ parameter: first, isUnchecked: use.isUnchecked }];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { parameter, isUnchecked } = next;
    const inherited = { ...use, position: parameter.position, isUnchecked };
    if (parameter.uses[kindOf(inherited)]) continue;
    parameter.uses[kindOf(inherited)] = inherited;
    for (const source of parameter.sources)
      pending.push({ parameter: source.parameter, isUnchecked: isUnchecked && source.isUnchecked });
  }
}

export interface Settlement {
  readonly summaries: Summaries;
  /** The functions with a call that was not followed, and that allocates, releases, or does not fit its argument. */
  readonly callers: readonly FunctionValue[];
}

/** Call this once every function has been analysed. It takes about linear time, however deep the calls go. */
export function settleSummaries(module: Module): Settlement {
  const open = openSummaries(module);
  const called = new Set<FunctionValue>();
  for (const { callees } of open.values()) for (const callee of callees) called.add(callee);
  const trusted = [...called].filter((callee) => open.has(callee) && runsItsBody(module, callee));
  const parameters = new Parameters();
  const direct: { readonly parameter: Parameter; readonly use: ParameterUse }[] = [];
  for (const owner of trusted) {
    const summary = open.get(owner)!;
    for (const use of summary.uses) direct.push({ parameter: parameters.at(owner, use.position), use });
    for (const { callee, position, from, isUnchecked } of summary.parameters)
      parameters.at(callee, position).sources.push({ parameter: parameters.at(owner, from), isUnchecked });
  }
  // The first use that comes to a parameter stays.
  direct.sort(
    (one, other) =>
      reachOf(other.use) - reachOf(one.use) ||
      one.use.offset - other.use.offset ||
      one.use.span.start - other.use.span.start,
  );
  for (const { parameter, use } of direct) spread(parameter, use);

  const summaries = new Map(
    trusted.map((owner) => [owner, { uses: parameters.usesOf(owner), allocation: open.get(owner)!.allocation }]),
  );
  const changeTheHeap = new Set(
    trusted.filter((owner) => summaries.get(owner)!.allocation ?? summaries.get(owner)!.uses.some(isRelease)),
  );
  const mayGain = ({ callees, objects }: OpenSummary): boolean =>
    callees.some((callee) => changeTheHeap.has(callee)) ||
    objects.some(({ callee, position, readable, writable }) =>
      parameters
        .at(callee, position)
        .uses.some((use) => use && reachOf(use) > (use.deed === "writes" ? writable : readable)),
    );
  return { summaries, callers: [...open.keys()].filter((caller) => mayGain(open.get(caller)!)) };
}
