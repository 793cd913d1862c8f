import { outcomeOf } from "../../../src/analysis/calls/returning.js";
import { onlyNextBlock } from "../../../src/analysis/flow/control-flow.js";
import { isAmong, nextBlocks, runsBefore } from "../../../src/analysis/flow/execution.js";
import { hasFinalBody } from "../../../src/analysis/values/linkage.js";
import { defineRule, type Context } from "../../../src/engine/rule.js";
import { defineRunState } from "../../../src/engine/run-state.js";
import type { Block, Body } from "../../../src/ir/functions.js";
import type { FunctionValue } from "../../../src/ir/globals.js";
import { hasFlag, isCall, namedCallee, type CallInstruction, type CallSite } from "../../../src/ir/instructions.js";
import type { Module } from "../../../src/ir/module.js";
import { listOf, quoteGlobal } from "../../../src/ir/wording.js";

const maxStraightBlocks = 4;
const maxCallees = 8;
const maxFunctionsSearched = 16;

function isInTailPosition({ block, index }: CallInstruction): boolean {
  const next = block.instructions[index + 1];
  return (next?.opcode === "br" ? onlyNextBlock(block)?.instructions[0] : next)?.opcode === "ret";
}

/** A call into the cycle, if every path through a body comes to one before it can leave. */
function inescapableCall(module: Module, body: Body, cycle: readonly FunctionValue[]): CallInstruction | undefined {
  if (body.syntaxFaults.length > 0 || !hasFinalBody(module, body.function)) return undefined;
  const recurses = (call: CallSite): boolean => cycle.includes(namedCallee(call)!);
  const runs = runsBefore(module, body, recurses);
  const recursive: CallInstruction[] = [];
  const others: CallInstruction[] = [];
  for (const [block, last] of runs) {
    const { call } = block.instructions[last]!;
    if (!(call && recurses(call)) && nextBlocks(module, block).length === 0) return undefined;
    for (const it of block.instructions)
      if (isCall(it) && isAmong(runs, it)) (recurses(it.call) ? recursive : others).push(it);
  }
  // A tail call is how some languages write the loop of a server, which ends when a callee exits.
  if (others.length > 0 && recursive.every((it) => hasFlag(it, "tail") || hasFlag(it, "musttail"))) return undefined;
  const outcomes = others.map(({ call }) => outcomeOf(module, call));
  if (outcomes.includes("may-stop") || (outcomes.includes("unknown") && recursive.every(isInTailPosition)))
    return undefined;
  return recursive[0];
}

/** For each function seen so far, the definitions that it calls before its first branch. */
const firstCallees = defineRunState(() => new Map<FunctionValue, readonly FunctionValue[]>());

function calleesBeforeBranch(body: Body): FunctionValue[] {
  const callees: FunctionValue[] = [];
  let block: Block | undefined = body.blocks[0];
  for (let passed = 0; block && passed < maxStraightBlocks; passed++, block = onlyNextBlock(block)) {
    for (const { call } of block.instructions) {
      const callee = call && namedCallee(call);
      if (callee?.bodySpan && callee !== body.function && callees.length < maxCallees) callees.push(callee);
    }
  }
  return callees;
}

/** The other functions of a cycle of such calls. The last of them in the file finds it. */
function cycleThrough(
  start: FunctionValue,
  known: ReadonlyMap<FunctionValue, readonly FunctionValue[]>,
): FunctionValue[] {
  const callerOf = new Map([[start, start]]);
  for (const caller of callerOf.keys()) {
    for (const callee of known.get(caller)!) {
      if (callee === start) {
        const cycle: FunctionValue[] = [];
        for (let member = caller; member !== start; member = callerOf.get(member)!) cycle.unshift(member);
        return cycle;
      }
      if (known.has(callee) && !callerOf.has(callee) && callerOf.size < maxFunctionsSearched)
        callerOf.set(callee, caller);
    }
  }
  return [];
}

function check(body: Body, others: readonly FunctionValue[], { module, report }: Context): void {
  const cycle = [body.function, ...others];
  const call = inescapableCall(module, body, cycle);
  if (!call) return;
  const onward = others.flatMap((other) => inescapableCall(module, module.parseBody(other), cycle) ?? []);
  if (onward.length < others.length) return;
  const through = others.length > 0 ? `, through ${listOf(others.map(quoteGlobal), "and")}` : "";
  report({
    span: call.call.callee,
    message: `${quoteGlobal(body.function)} calls itself on every path${through}, so it never returns`,
    related: onward.map((it) => ({ span: it.call.callee, message: "the cycle goes on here" })),
    help: "test for the case that ends the recursion before this call",
    cause: `${body.start}`,
    otherSites: onward.map((it) => it.call.callee),
  });
}

const checkedForSelfCalls = defineRunState(() => new Set<FunctionValue>());

export const endlessRecursion = defineRule({
  id: "endless-recursion",
  summary: "a recursive function has a path on which it does not call itself",
  level: "warn",
  call({ call, block: { body } }, context) {
    if (namedCallee(call) !== body.function || checkedForSelfCalls(context).has(body.function)) return;
    checkedForSelfCalls(context).add(body.function);
    check(body, [], context);
  },
  body(body, context) {
    const callees = calleesBeforeBranch(body);
    if (callees.length === 0) return;
    const others = cycleThrough(body.function, firstCallees(context).set(body.function, callees));
    if (others.length > 0) check(body, others, context);
  },
});
