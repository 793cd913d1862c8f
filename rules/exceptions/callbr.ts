import { successorLabels } from "../../src/analysis/flow/control-flow.js";
import { defineRule, type Context, type Report } from "../../src/engine/rule.js";
import type { Block } from "../../src/ir/functions.js";
import { intrinsicName, opcodeSpan, type CallSite, type Instruction } from "../../src/ir/instructions.js";
import { targetBlock } from "../../src/ir/values.js";
import { quoteBlock } from "../../src/ir/wording.js";
import { exceptionFeatures } from "../../src/llvm/versions/globals.js";

const killIntrinsic = "llvm.amdgcn.kill";

function isDeadEnd({ instructions: [first] }: Block): boolean {
  if (!first || first.opcode === "unreachable" || first.opcode === "unknown") return true;
  return first.opcode === "call" && intrinsicName(first.call!) === "llvm.amdgcn.unreachable";
}

function calleeFault(callbr: Instruction, call: CallSite, { has }: Context): Report | undefined {
  const isKill = intrinsicName(call) === killIntrinsic;
  if (!isKill || !has(exceptionFeatures.callbrOfIntrinsic)) {
    const acceptedBy = isKill ? exceptionFeatures.callbrOfIntrinsic : undefined;
    return {
      span: call.callee,
      message: "`callbr` is for inline assembly",
      help: "use `call` or `invoke`",
      acceptedBy,
    };
  }
  const subject = `a \`callbr\` of \`@${killIntrinsic}\``;
  if (call.bundles[0]) return { span: call.bundles[0], message: `${subject} takes no operand bundles` };
  const [, label, surplus] = successorLabels(callbr);
  if (!label || surplus)
    return { span: surplus ?? opcodeSpan(callbr), message: `${subject} has one indirect destination` };
  const block = targetBlock(label);
  if (!block || isDeadEnd(block)) return undefined;
  return { span: label, message: `${subject} leads to \`unreachable\`, but ${quoteBlock(block)} starts otherwise` };
}

/** The old form, in which the assembly gets its destinations as arguments. */
function checkAddressedDestinations(callbr: Instruction, { args }: CallSite, { report }: Context): void {
  const owner = callbr.block.body.function;
  const passed = new Set(
    args.map((arg) => arg.kind === "blockaddress" && arg.elements[0].target === owner && arg.block.name),
  );
  const seen = new Set<Block>();
  const bare = args.find(({ type }) => type.kind === "label");
  if (bare) return report({ span: bare, message: "a label is passed to assembly as a `blockaddress`" });
  for (const label of successorLabels(callbr)) {
    const block = targetBlock(label);
    if (!block) continue;
    if (seen.has(block)) {
      report({ span: label, message: `${quoteBlock(block)} is already a destination of this \`callbr\`` });
    } else if (seen.size > 0 && !passed.has(block.name)) {
      report({ span: label, message: `the \`blockaddress\` of ${quoteBlock(block)} is not among the arguments` });
    }
    seen.add(block);
  }
}

export const callbr = defineRule({
  id: "callbr",
  summary: "`callbr` calls inline assembly that does not unwind, with destinations that suit it",
  instruction: {
    callbr(instruction, context) {
      const call = instruction.call!;
      if (call.callee.kind !== "asm") {
        const fault = calleeFault(instruction, call, context);
        return fault && context.report(fault);
      }
      const unwind = call.callee.asm.flags.find(({ text }) => text === "unwind");
      if (unwind) context.report({ span: unwind, message: "the assembly of a `callbr` cannot `unwind`" });
      // Where destinations are addresses, a label constraint is a fault of its own that explains the rest.
      if (!context.has(exceptionFeatures.callbrByBlockAddress) || call.callee.asm.constraints.text.includes("!"))
        return;
      checkAddressedDestinations(instruction, call, context);
    },
  },
});
