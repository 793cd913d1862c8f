import { controlFlow, successorLabels } from "../../src/analysis/flow/control-flow.js";
import { lacksPad, leadingPad, parentPad, unwindLabel } from "../../src/analysis/flow/pads.js";
import { defineRule, type Context } from "../../src/engine/rule.js";
import { opcodeSpan, type Instruction } from "../../src/ir/instructions.js";
import { targetBlock, type Value } from "../../src/ir/values.js";
import { listOf, quoteBlock } from "../../src/ir/wording.js";
import type { Opcode } from "../../src/llvm/opcodes.js";
import { hasRightToken } from "./helpers/funclet-tree.js";

interface EdgeKind {
  readonly subject: string;
  readonly pads: readonly Opcode[];
}

const edges = {
  invoke: { subject: "an `invoke` unwinds to", pads: ["landingpad", "cleanuppad", "catchswitch"] },
  cleanupret: { subject: "a `cleanupret` unwinds to", pads: ["cleanuppad", "catchswitch"] },
  catchswitch: { subject: "a `catchswitch` unwinds to", pads: ["cleanuppad", "catchswitch"] },
  handler: { subject: "a handler of a `catchswitch` is", pads: ["catchpad"] },
} satisfies Record<string, EdgeKind>;

/** Gives the pad that the edge enters, if it is of a right kind. */
function checkEdge(
  label: Value | undefined,
  { subject, pads }: EdgeKind,
  { report }: Context,
): Instruction | undefined {
  const block = label && targetBlock(label);
  if (!label || !block) return undefined;
  const pad = leadingPad(block);
  if (pad ? pads.includes(pad.opcode) : block.body.damagedControlFlow || !lacksPad(block)) return pad;
  // A catchpad outside a catchswitch is more likely the wrong word than the wrong destination.
  if (pad?.opcode === "catchpad" && !hasRightToken(pad)) return undefined;
  const choices = pads.map((opcode) => `\`${opcode}\``);
  const found = pad ? `starts with a \`${pad.opcode}\`` : "does not start with one";
  report({
    span: label,
    message: `${subject} a ${listOf(choices, "or")}, but ${quoteBlock(block)} ${found}`,
    related: [{ span: block, message: "the block" }],
    cause: `edge ${block.start}`,
  });
  return undefined;
}

function checkHandlers(catchswitch: Instruction, context: Context): void {
  const unwind = unwindLabel(catchswitch);
  checkEdge(unwind, edges.catchswitch, context);
  for (const label of successorLabels(catchswitch)) {
    const pad = label === unwind ? undefined : checkEdge(label, edges.handler, context);
    const owner = pad && parentPad(pad);
    if (owner?.opcode !== "catchswitch" || owner === catchswitch) continue;
    context.report({
      span: label,
      message: `${quoteBlock(pad!.block)} is a handler of another \`catchswitch\``,
      related: [{ span: pad!.operands[0]!, message: "its `catchpad` belongs to this one" }],
    });
  }
}

/** The label by which a terminator enters a block without an exception. */
function ordinaryEdge(terminator: Instruction, pad: Instruction): Value | undefined {
  const { opcode, operands, damaged } = terminator;
  if (damaged || opcode === "catchswitch" || opcode === "cleanupret") return undefined;
  if (opcode !== "invoke") return successorLabels(terminator).find((label) => targetBlock(label) === pad.block);
  const normal = operands[operands.length - 2]!;
  return targetBlock(normal) === pad.block ? normal : undefined;
}

function checkEntries(pad: Instruction, { report }: Context): void {
  const { block } = pad;
  if (block.index === 0 || leadingPad(block) !== pad) return;
  for (const { terminator } of controlFlow(block.body).predecessors[block.index]!) {
    const label = ordinaryEdge(terminator!, pad);
    if (!label) continue;
    return report({
      span: label,
      message: `only an exception can enter ${quoteBlock(block)}, which starts with a \`${pad.opcode}\``,
      related: [{ span: opcodeSpan(pad), message: "the pad" }],
      help: "move the code that both paths share to a block after the pad's",
    });
  }
}

export const unwindTarget = defineRule({
  id: "unwind-target",
  summary: "an unwind edge leads to an exception pad of the right kind, and no ordinary branch does",
  instruction: {
    invoke: (invoke, context) => void checkEdge(unwindLabel(invoke), edges.invoke, context),
    cleanupret: (cleanupret, context) => void checkEdge(unwindLabel(cleanupret), edges.cleanupret, context),
    landingpad: checkEntries,
    catchpad: checkEntries,
    cleanuppad: checkEntries,
    catchswitch(catchswitch, context) {
      checkEntries(catchswitch, context);
      checkHandlers(catchswitch, context);
    },
  },
});
