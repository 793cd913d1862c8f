import { defineBodyAnalysis, defineModuleAnalysis } from "../../src/analysis/analysis.js";
import { isLayoutUnknown } from "../../src/analysis/types/data-layout.js";
import { isOnlyMentioned } from "../../src/analysis/values/mentions.js";
import { isUnusualCall } from "../../src/analysis/screens.js";
import { defineRule, when, type Context, type Report } from "../../src/engine/rule.js";
import type { Body } from "../../src/ir/functions.js";
import type { FunctionValue } from "../../src/ir/globals.js";
import type { CallInstruction } from "../../src/ir/instructions.js";
import type { Name } from "../../src/ir/names.js";
import { typedSpan, type BlockAddress } from "../../src/ir/values.js";
import { quoteGlobal, quoteLocal, quoteType } from "../../src/ir/wording.js";

/** What is kept of a body once it is released. */
interface Labels {
  readonly entry: Name | undefined;
  readonly names: ReadonlySet<Name>;
  /** False if a label may be hidden in text that could not be read. */
  readonly isComplete: boolean;
}

const labelsIn = defineBodyAnalysis(({ blocks, syntaxFaults, isPartial }: Body): Labels => ({
  entry: blocks[0]?.name,
  names: new Set(blocks.map(({ name }) => name)),
  isComplete: syntaxFaults.length === 0 && !isPartial,
}));

const knownLabels = defineModuleAnalysis(() => new Map<FunctionValue, Labels>());

function labelsOf(definition: FunctionValue, { module, body }: Context): Labels {
  const known = knownLabels(module);
  let labels = known.get(definition);
  if (!labels)
    known.set(definition, (labels = labelsIn(body?.function === definition ? body : module.parseBody(definition))));
  return labels;
}

function blockFault(address: BlockAddress, owner: FunctionValue, context: Context): Report | undefined {
  const span = address.block;
  const { entry, names, isComplete } = labelsOf(owner, context);
  if (!names.has(span.name)) {
    if (!isComplete) return undefined;
    const message = `${quoteGlobal(owner)} has no block ${quoteLocal(span)}`;
    return { span, message, related: [{ span: owner.nameSpan, message: "the function" }], cause: message };
  }
  if (span.name.number >= 0 && address.start >= owner.bodySpan!.end) {
    return {
      span,
      message: `the numbered block ${quoteLocal(span)} is no longer known after the end of ${quoteGlobal(owner)}`,
      help: "give the block a name, or move this before the function",
    };
  }
  if (span.name !== entry || isOnlyMentioned(address, context.module, context.body)) return undefined;
  return {
    span,
    message: `${quoteLocal(span)} is the entry block of ${quoteGlobal(owner)}, which has no address`,
    help: "put a new entry block before it",
  };
}

function addressFault(address: BlockAddress, context: Context): Report | undefined {
  const [ref] = address.elements;
  const owner = ref.target;
  if (!owner || owner.kind === "unknown") return undefined;
  if (owner.kind !== "function" || !owner.bodySpan) {
    return {
      span: ref,
      message: `${quoteGlobal(owner)} is not a function definition, so it has no blocks`,
      related: [{ span: owner.nameSpan, message: "declared here" }],
      cause: String(owner.start),
    };
  }
  const expected = context.types.pointerTo(context.types.i8, owner.type.addressSpace);
  if (address.type === expected || address.type.kind === "unknown") return blockFault(address, owner, context);
  // The data layout that a fragment leaves out may move functions to another address space.
  if (isLayoutUnknown(context.module) && !owner.addressSpace) return undefined;
  return {
    span: typedSpan(address),
    message: `the address of a block in ${quoteGlobal(owner)} is ${quoteType(expected)}, not ${quoteType(address.type)}`,
  };
}

/** A callee has no written type, so LLVM takes a block that it has not yet read to be in the caller's address space. */
function checkCallee({ call, block, opcode }: CallInstruction, context: Context): void {
  const { callee } = call;
  if (opcode === "callbr" || callee.kind !== "blockaddress" || callee.type.kind !== "pointer") return;
  const owner = callee.elements[0].target;
  const caller = block.body.function;
  if (owner?.kind !== "function" || owner.start <= caller.start) return;
  if (callee.type.addressSpace === caller.type.addressSpace || addressFault(callee, context)) return;
  context.report({
    span: callee,
    message: `a block in another address space can be called only after the definition of ${quoteGlobal(owner)}`,
    help: `move ${quoteGlobal(owner)} before ${quoteGlobal(caller)}`,
  });
}

export const blockAddress = defineRule({
  id: "block-address",
  summary: "`blockaddress` names a block that can be jumped to, and `indirectbr` takes a pointer",
  value: {
    blockaddress(address, context) {
      const fault = addressFault(address, context);
      if (fault) context.report(fault);
    },
  },
  call: when(isUnusualCall, checkCallee),
  instruction: {
    indirectbr({ operands }, { report }) {
      const address = operands[0]!;
      if (address.type.kind === "pointer") return;
      report({
        span: typedSpan(address),
        message: `\`indirectbr\` jumps to a pointer, not to ${quoteType(address.type)}`,
      });
    },
  },
});
