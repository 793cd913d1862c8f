import { defineBodyInModuleAnalysis } from "../../../src/analysis/body-in-module.js";
import { argumentAttribute } from "../../../src/analysis/calls/call-attributes.js";
import { keptBody } from "../../../src/analysis/calls/kept-bodies.js";
import { isSame, type Pointer } from "../../../src/analysis/memory/domain/facts.js";
import { memoryOf } from "../../../src/analysis/memory/memory.js";
import { functionBehind } from "../../../src/analysis/memory/steps/calls.js";
import { isFromMatureCompiler } from "../../../src/analysis/producer.js";
import { defineRule } from "../../../src/engine/rule.js";
import type { FunctionValue } from "../../../src/ir/globals.js";
import { intrinsicName, type CallSite } from "../../../src/ir/instructions.js";
import type { Module } from "../../../src/ir/module.js";
import { isEvidence, isOwn, onEvents } from "../helpers/evidence.js";
import { forbiddingAttribute } from "../../../src/analysis/calls/memory-promises.js";

interface Writes {
  /** The parameters that the body is seen to write through. */
  readonly parameters: ReadonlySet<number>;
  /** It calls unknown code, or writes through a pointer of unknown origin. */
  readonly mayDoMore: boolean;
}

const writesOf = defineBodyInModuleAnalysis((module, body): Writes => {
  const memory = memoryOf(module, body);
  const parameters = new Set<number>();
  let mayDoMore = !memory.isComplete || memory.callsUnknownCode;
  for (const { writes, address } of memory.eventsOf("access")) {
    if (!writes || (address.kind === "pointer" && address.object.kind !== "foreign")) continue;
    const origin = address.kind === "pointer" ? address.object.definition : undefined;
    if (origin?.kind === "parameter") parameters.add(origin.index);
    else mayDoMore = true;
  }
  return { parameters, mayDoMore };
});

/** Two `noalias` pointers may be equal as long as both are only read. */
function isWritten(module: Module, call: CallSite, callee: FunctionValue | undefined, index: number): boolean {
  const has = (name: string): boolean => argumentAttribute(call, index, name, callee) !== undefined;
  if (has("readonly") || forbiddingAttribute([...call.functionAttributes, ...(callee?.attributes ?? [])], ["argmem"])) {
    return false;
  }
  if (has("sret") || has("writeonly")) return true;
  const writes = callee?.bodySpan && writesOf(module, keptBody(module, callee));
  if (writes?.parameters.has(index)) return true;
  // C's `const T *restrict` leaves no trace of the `const`, and Fortran marks every array.
  return (writes?.mayDoMore ?? true) && !isFromMatureCompiler(module);
}

function isExclusive(call: CallSite, callee: FunctionValue | undefined, index: number): boolean {
  if (call.args[index]!.type.kind !== "pointer" || !argumentAttribute(call, index, "noalias", callee)) return false;
  return !argumentAttribute(call, index, "readnone", callee) && !argumentAttribute(call, index, "byval", callee);
}

/** Each such argument is compared with all before it. */
const mostCompared = 64;

export const aliasedArguments = defineRule({
  id: "aliased-arguments",
  summary: "two `noalias` parameters do not get the same pointer",
  level: "warn",
  body: onEvents("call", (event, { module, report }) => {
    const { call } = event.instruction;
    if (event.args.length < 2 || !isOwn(event) || intrinsicName(call)) return;
    const callee = functionBehind(event.callee);
    const exclusive: { readonly index: number; readonly address: Pointer }[] = [];
    for (let index = 0; index < event.args.length; index++) {
      const address = event.args[index]!;
      if (address.kind !== "pointer" || exclusive.length === mostCompared || !isExclusive(call, callee, index))
        continue;
      const first = exclusive.find((earlier) => isSame(earlier.address, address))?.index;
      exclusive.push({ index, address });
      if (first === undefined || !isEvidence(module, event)) continue;
      if (![first, index].some((it) => isWritten(module, call, callee, it))) continue;
      return report({
        span: call.args[index]!,
        message: `arguments ${first + 1} and ${index + 1} are the same pointer, but both are \`noalias\``,
        related: [{ span: call.args[first]!, message: "also passed here" }],
        help: "pass a copy, or remove `noalias` from the parameters",
      });
    }
  }),
});
