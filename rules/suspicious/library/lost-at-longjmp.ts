import { defineModuleAnalysis } from "../../../src/analysis/analysis.js";
import { controlFlow } from "../../../src/analysis/flow/control-flow.js";
import { dominators } from "../../../src/analysis/flow/dominators.js";
import { mayRun } from "../../../src/analysis/flow/execution.js";
import { defineRule, type Report } from "../../../src/engine/rule.js";
import { hasAttribute } from "../../../src/ir/attributes.js";
import type { Block, Body } from "../../../src/ir/functions.js";
import { headSpan, namedCallee, opcodeSpan, type Instruction } from "../../../src/ir/instructions.js";
import type { Module } from "../../../src/ir/module.js";
import { quoteLocal } from "../../../src/ir/wording.js";
import { returningTwice } from "../../../src/llvm/c-library.js";
import { declaredAmong } from "./helpers/declared-functions.js";
import { mayJump } from "./helpers/jumpers.js";
import { privateCells, type Cell } from "./helpers/private-cells.js";
import { returnsOf, type Returns } from "./helpers/second-return.js";

const declaredSetjmps = defineModuleAnalysis((module) =>
  declaredAmong(module, new Set([...returningTwice].filter((name) => name.includes("setjmp")))),
);

/** All searches in a function together may pass each instruction this often, which keeps the time linear. */
const visitsPerInstruction = 256;

type Verdict = "found" | "blocked" | undefined;

class Search {
  private stepsLeft: number;

  constructor(private readonly body: Body) {
    this.stepsLeft = visitsPerInstruction * body.blocks.reduce((sum, block) => sum + block.instructions.length, 0);
  }

  get isSpent(): boolean {
    return this.stepsLeft <= 0;
  }

  /** The first instruction that is `found` on a path from the start of a block, or from `skip` instructions into it. */
  find(starts: readonly Block[], skip: number, judge: (instruction: Instruction) => Verdict): Instruction | undefined {
    const seen = new Set<Block>();
    const pending = starts.map((block) => ({ block, from: skip }));
    for (const { block, from } of pending) {
      let verdict: Verdict;
      for (let index = from; index < block.instructions.length && !verdict; index++) {
        if (this.stepsLeft-- <= 0) return undefined;
        verdict = judge(block.instructions[index]!);
        if (verdict === "found") return block.instructions[index];
      }
      if (verdict) continue;
      for (const next of controlFlow(this.body).successors[block.index]!) {
        if (!seen.has(next)) pending.push({ block: next, from: 0 });
        seen.add(next);
      }
    }
    return undefined;
  }

  spend(steps: number): void {
    this.stepsLeft -= steps;
  }
}

function lostStore(
  module: Module,
  search: Search,
  setjmp: Instruction,
  returns: Returns,
  cell: Cell,
): Report | undefined {
  const tree = dominators(setjmp.block.body);
  const isGuarded = ({ block }: Instruction): boolean => tree.dominates(returns.first, block);
  search.spend(cell.accesses.length);
  const stores = cell.accesses.filter((access) => access.opcode === "store" && isGuarded(access));
  if (stores.length === 0 || isGuarded(cell.object)) return undefined;
  const accesses = new Set(cell.accesses);
  const load = search.find(returns.later, 0, (next) => {
    if (accesses.has(next)) return next.opcode === "load" ? "found" : "blocked";
    return next === setjmp || next === cell.object ? "blocked" : undefined;
  });
  if (!load || !mayRun(module, load)) return undefined;
  for (const store of stores) {
    const jump = search.find([store.block], store.index + 1, (next) => {
      if (!isGuarded(next)) return "blocked";
      return next.call && mayJump(module, next.call) ? "found" : undefined;
    });
    if (!jump || !mayRun(module, jump)) continue;
    const { name } = cell.object;
    return {
      span: opcodeSpan(store),
      message: `this \`store\`${name ? ` to ${quoteLocal({ name })}` : ""} can be lost when \`setjmp\` returns a second time`,
      related: [
        { span: setjmp.call!.callee, message: "control comes back here, by an edge that the optimizer does not see" },
        { span: jump.call!.callee, message: "this call may jump back" },
        { span: headSpan(load), message: "this `load` may then give the old value" },
      ],
      help: "write `store volatile` and `load volatile` for this memory, or keep the value in a global",
      cause: String(store.start),
    };
  }
  return undefined;
}

export const lostAtLongjmp = defineRule({
  id: "lost-at-longjmp",
  summary: "memory that changes between `setjmp` and `longjmp`, and is read afterwards, is `volatile`",
  level: "warn",
  body(body, { module, report }) {
    const setjmps = declaredSetjmps(module);
    if (setjmps.size === 0 || body.damagedControlFlow || hasAttribute(body.function.attributes, "optnone")) return;
    const search = new Search(body);
    for (const instruction of body.blocks.flatMap(({ instructions }) => instructions)) {
      const callee = instruction.call && namedCallee(instruction.call);
      const returns = callee && setjmps.has(callee) && !search.isSpent ? returnsOf(instruction) : undefined;
      if (!returns) continue;
      for (const cell of privateCells(module, body)) {
        const fault = lostStore(module, search, instruction, returns, cell);
        if (fault) report(fault);
      }
    }
  },
});
