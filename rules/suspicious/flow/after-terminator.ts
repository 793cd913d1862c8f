import { defineModuleAnalysis } from "../../../src/analysis/analysis.js";
import { isStrayBlock } from "../../../src/analysis/flow/stray-blocks.js";
import { defineRule, type Context } from "../../../src/engine/rule.js";
import type { Block, Body } from "../../../src/ir/functions.js";
import { headSpan, opcodeSpan } from "../../../src/ir/instructions.js";
import { allBodies, type Module } from "../../../src/ir/module.js";
import { targetBlock } from "../../../src/ir/values.js";
import { quoteBlock } from "../../../src/ir/wording.js";
import type { Opcode } from "../../../src/llvm/opcodes.js";
import { HarmlessRule } from "../../shared/harmless-rules.js";
import { deleteBlocks } from "./helpers/delete-blocks.js";

const closers: ReadonlySet<Opcode> = new Set(["br", "ret", "unreachable"]);

/** Each run holds the blocks between a terminator and the next label. */
function strayRuns(module: Module, body: Body): Block[][] {
  const runs: Block[][] = [];
  for (const block of body.blocks) {
    if (!isStrayBlock(module, block)) continue;
    const last = runs.at(-1);
    if (last?.at(-1)!.index === block.index - 1) last.push(block);
    else runs.push([block]);
  }
  return runs;
}

const hasSeveralRuns = defineModuleAnalysis((module) => {
  let runs = 0;
  for (const body of allBodies(module)) if ((runs += strayRuns(module, body).length) > 1) return true;
  return false;
});

/**
 * Many compilers close each block without asking whether it has ended. Where nothing shows that habit, a branch to
 * another place may be the one that was meant.
 */
function mayBeMeant(module: Module, block: Block): boolean {
  const { body, index, terminator } = block;
  const taken = body.blocks[index - 1]!.terminator!.operands.map(targetBlock);
  const leadsElsewhere = terminator!.operands.map(targetBlock).some((target) => target && !taken.includes(target));
  // Whoever numbers the later values has counted the hidden block.
  const isCounted = body.numbered.some(({ definition, written }) => written && definition.start > block.start);
  return leadsElsewhere && !isCounted && !hasSeveralRuns(module);
}

function isHarmlessRun(module: Module, run: readonly Block[], isOnlyRun: boolean): boolean {
  if (!run.every(({ instructions }) => closers.has(instructions[0]!.opcode))) return false;
  return !isOnlyRun || !mayBeMeant(module, run[0]!);
}

function reportRuns(body: Body, runs: readonly Block[][], isHarmless: boolean, { module, report }: Context): void {
  if (runs.length === 0) return;
  const strays = runs.flat();
  const isUndamaged = strays.every(({ instructions }) => instructions.every(({ damaged }) => !damaged));
  const fix = isUndamaged ? deleteBlocks(module, body, strays) : undefined;
  for (const run of runs) {
    const block = run[0]!;
    const ended = body.blocks[block.index - 1]!;
    const terminator = ended.terminator!;
    report({
      span: headSpan(block.instructions[0]!),
      message: `this never runs: it follows the \`${terminator.opcode}\` that ends ${quoteBlock(ended)}`,
      related: [{ span: opcodeSpan(terminator), message: "the block ends here" }],
      notes: ["LLVM reads what follows a terminator as a new block, which nothing branches to"],
      help: "delete it, move it before the terminator, or give it a label and branch there",
      group: block.instructions[0] === block.terminator ? "terminator" : undefined,
      fix: run === runs[0] ? fix : undefined,
      isHarmless,
    });
  }
}

export const afterTerminator = defineRule({
  id: "after-terminator",
  summary: "no work is lost after the terminator of a block",
  level: "warn",
  harmlessRule: HarmlessRule.redundantTerminator,
  body(body, context) {
    const { module } = context;
    if (!body.blocks.some((block) => isStrayBlock(module, block))) return;
    const runs = strayRuns(module, body);
    const harmless = new Set(runs.filter((run) => isHarmlessRun(module, run, runs.length === 1)));
    reportRuns(body, [...harmless], true, context);
    reportRuns(
      body,
      runs.filter((run) => !harmless.has(run)),
      false,
      context,
    );
  },
});
