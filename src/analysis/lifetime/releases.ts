import type { FunctionValue } from "../../ir/globals.js";
import { isCall, type CallInstruction } from "../../ir/instructions.js";
import type { Module } from "../../ir/module.js";
import type { Deallocator } from "../../llvm/deallocators.js";
import type { Span } from "../../source/span.js";
import { defineModuleAnalysis } from "../analysis.js";
import { defineBodyInModuleAnalysis } from "../body-in-module.js";
import { deallocatorOf, declaredDeallocators } from "../calls/deallocations.js";
import { knownCallee } from "../calls/known-callee.js";
import { certainActions, hasSummary } from "../calls/summaries.js";

/** A call that gives the object behind one of its arguments back to the heap. */
export interface Release {
  readonly user: CallInstruction;
  readonly operand: number;
  readonly kind: Deallocator;
  /** How many bytes past the argument the released pointer lies. */
  readonly offset: number;
  /** Where one of the module's own functions does it. */
  readonly inCallee: Span | undefined;
}

const knownMentions = defineModuleAnalysis(() => new Map<FunctionValue, boolean>());

/** Wrappers are looked for only among the functions whose text has this word, which spares reading the others again. */
function mentionsFree(module: Module, callee: FunctionValue): boolean {
  let mentions = knownMentions(module).get(callee);
  if (mentions === undefined) {
    const { start, end } = callee.bodySpan!;
    knownMentions(module).set(callee, (mentions = module.source.subarray(start, end).includes("free")));
  }
  return mentions;
}

function addReleases(module: Module, user: CallInstruction, releases: Release[]): void {
  const kind = deallocatorOf(module, user.call);
  if (kind) return void releases.push({ user, operand: 1, kind, offset: 0, inCallee: undefined });
  const callee = knownCallee(module, user.call);
  if (!callee || !hasSummary(module, callee) || !mentionsFree(module, callee)) return;
  user.call.args.forEach(({ type }, position) => {
    const action = type.kind === "pointer" && certainActions(module, callee, position).find((it) => it.kind === "free");
    if (!action || action.offset === undefined) return;
    releases.push({ user, operand: position + 1, kind: "free", offset: action.offset, inCallee: action.span });
  });
}

export const releasesIn = defineBodyInModuleAnalysis((module, body): readonly Release[] => {
  const releases: Release[] = [];
  if (declaredDeallocators(module).size === 0) return releases;
  for (const block of body.blocks) {
    for (const user of block.instructions) if (isCall(user) && !user.damaged) addReleases(module, user, releases);
  }
  return releases;
});
