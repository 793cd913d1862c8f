import { defineBodyAnalysis } from "../../src/analysis/analysis.js";
import { withoutConstantCasts } from "../../src/analysis/values/constant-shapes.js";
import { controlFlow } from "../../src/analysis/flow/control-flow.js";
import { isFuncletPad, leadingPad, parentPad } from "../../src/analysis/flow/pads.js";
import { defineRule } from "../../src/engine/rule.js";
import type { Block } from "../../src/ir/functions.js";
import type { FunctionValue } from "../../src/ir/globals.js";
import { intrinsicName, opcodeSpan, type Instruction } from "../../src/ir/instructions.js";
import { formatName } from "../../src/ir/names.js";
import { funcletPersonalities, runtimeIntrinsics } from "../../src/llvm/exception-handling.js";
import { exceptionFeatures } from "../../src/llvm/versions/globals.js";
import { insert } from "../../src/source/edits.js";
import { adviseBundle } from "./helpers/funclet-tree.js";

function usesFunclets({ personality }: FunctionValue): boolean {
  const routine = personality && withoutConstantCasts(personality);
  return routine?.kind === "global" && funcletPersonalities.has(routine.name.text);
}

/** The funclet that control is in after a terminator. A catchret goes back to the one around its catchswitch. */
function funcletAfter(terminator: Instruction | undefined, current: Instruction | undefined): Instruction | undefined {
  if (terminator?.opcode !== "catchret") return current;
  const catchpad = parentPad(terminator);
  const catchswitch = catchpad?.opcode === "catchpad" ? parentPad(catchpad) : undefined;
  return catchswitch?.opcode === "catchswitch" ? parentPad(catchswitch) : undefined;
}

/** For each block that can run inside a catchpad or cleanuppad, one such pad. */
const enclosingFunclets = defineBodyAnalysis((body): ReadonlyMap<Block, Instruction> => {
  const { successors } = controlFlow(body);
  const inside = new Map<Block, Instruction>();
  const outside = new Set<Block>();
  const pending: [Block, Instruction | undefined][] = [[body.blocks[0]!, undefined]];
  for (const [block, inherited] of pending) {
    const pad = leadingPad(block) ?? inherited;
    const funclet = isFuncletPad(pad) ? pad : undefined;
    if (funclet ? inside.has(block) : outside.has(block)) continue;
    if (funclet) inside.set(block, funclet);
    else outside.add(block);
    for (const next of successors[block.index]!) pending.push([next, funcletAfter(block.terminator, funclet)]);
  }
  return inside;
});

export const funcletBundle = defineRule({
  id: "funclet-bundle",
  summary: 'inside a funclet, an intrinsic that becomes a runtime call has a `"funclet"` bundle',
  intrinsic: {
    "llvm.objc"({ call, block, end, attachments }, { has, report }) {
      const { body } = block;
      const name = intrinsicName(call)!;
      if (has(exceptionFeatures.runtimeCallWithoutFunclet) || !runtimeIntrinsics.has(name)) return;
      if (body.damagedControlFlow || !usesFunclets(body.function)) return;
      const pad = enclosingFunclets(body).get(block);
      if (!pad || call.bundles.some(({ tag }) => tag.text === "funclet")) return;
      const isLast = call.bundles.length === 0 && attachments.length === 0;
      report({
        span: call.callee,
        message: `this call of \`@${name}\` is inside a funclet, but does not name it`,
        related: [{ span: opcodeSpan(pad), message: "the funclet starts here" }],
        help: adviseBundle(pad),
        guess: isLast && pad.name ? [insert(end, ` [ "funclet"(token ${formatName("%", pad.name)}) ]`)] : undefined,
        acceptedBy: exceptionFeatures.runtimeCallWithoutFunclet,
      });
    },
  },
});
