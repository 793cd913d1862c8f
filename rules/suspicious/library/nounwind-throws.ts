import { defineModuleAnalysis } from "../../../src/analysis/analysis.js";
import { mayRun } from "../../../src/analysis/flow/execution.js";
import { defineRule } from "../../../src/engine/rule.js";
import { findAttribute, hasAttribute } from "../../../src/ir/attributes.js";
import { namedCallee, opcodeSpan } from "../../../src/ir/instructions.js";
import { quoteGlobal } from "../../../src/ir/wording.js";
import { remove } from "../../../src/source/edits.js";
import { declaredAmong } from "./helpers/declared-functions.js";
import { declaredThrowers, letsExceptionOut, throwerBehind } from "./helpers/throwers.js";

const hasHandlers = defineModuleAnalysis(({ globals }) =>
  globals.some((global) => global.kind === "function" && global.personality !== undefined),
);

/** The back end turns `resume` into a call of one of these, and takes the module's declaration if there is one. */
const resumers = defineModuleAnalysis((module) =>
  declaredAmong(module, new Set(["_Unwind_Resume", "_Unwind_SjLj_Resume", "__cxa_end_cleanup"])),
);

const help = "remove `nounwind`";

export const nounwindThrows = defineRule({
  id: "nounwind-throws",
  summary: "a `nounwind` function or call does not throw",
  level: "warn",
  instruction: {
    resume(instruction, { module, report }) {
      for (const resumer of resumers(module)) {
        const promise = findAttribute(resumer.attributes, "nounwind");
        if (!promise || !mayRun(module, instruction)) continue;
        report({
          span: resumer.nameSpan,
          message: `${quoteGlobal(resumer)} is \`nounwind\`, but its job is to throw`,
          related: [
            { span: promise, message: "LLVM relies on this" },
            { span: opcodeSpan(instruction), message: "the back end turns this into a call of it" },
          ],
          help,
          guess: [remove(promise)],
          cause: String(resumer.start),
        });
      }
    },
  },
  call(instruction, { module, report }) {
    const throwers = declaredThrowers(module);
    if (throwers.size === 0) return;
    const { call } = instruction;
    const callee = namedCallee(call);
    if (!callee || (!callee.bodySpan && !throwers.has(callee))) return;
    const owner = instruction.block.body.function;
    const onCallee = findAttribute(callee.attributes, "nounwind");
    // A definition that breaks its promise is reported in its own body.
    if (onCallee && callee.bodySpan) return;
    const onCall = findAttribute(call.functionAttributes, "nounwind");
    const onOwner = findAttribute(owner.attributes, "nounwind");
    const leavesOwner = onOwner !== undefined && letsExceptionOut(instruction);
    const thrower = (onCallee ?? onCall ?? leavesOwner) && throwerBehind(module, callee);
    if (!thrower || !mayRun(module, instruction)) return;
    // C has only `nounwind` functions, yet one may throw for another language, as long as it has unwind tables.
    if (hasAttribute(owner.attributes, "uwtable") && !hasHandlers(module)) return;
    const throws = thrower === callee ? "throws" : `always throws, through ${quoteGlobal(thrower)}`;
    const promise = { span: (onCallee ?? (leavesOwner ? onOwner : onCall))!, message: "LLVM relies on this" };
    const guess = [remove(promise.span)];
    if (!onCallee && !leavesOwner) {
      const message = `this call is \`nounwind\`, but ${quoteGlobal(callee)} ${throws}`;
      return report({ span: call.callee, message, related: [promise], help, guess });
    }
    const fn = onCallee ? callee : owner;
    report({
      span: fn.nameSpan,
      message: `${quoteGlobal(fn)} is \`nounwind\`, but ${onCallee ? "its job is to throw" : "lets an exception out"}`,
      related: [promise, { span: call.callee, message: `this call ${throws}` }],
      help: onCallee ? help : `${help}, or catch the exception with \`invoke\` and \`landingpad\``,
      guess,
      cause: String(fn.start),
    });
  },
});
