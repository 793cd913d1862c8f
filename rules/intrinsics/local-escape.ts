import { defineBodyAnalysis, defineModuleAnalysis } from "../../src/analysis/analysis.js";
import { isNull } from "../../src/analysis/values/constant-shapes.js";
import { foldedInteger } from "../../src/analysis/values/folding.js";
import { defineRule } from "../../src/engine/rule.js";
import type { Body } from "../../src/ir/functions.js";
import type { FunctionValue } from "../../src/ir/globals.js";
import { hasFlag, intrinsicName, type Instruction } from "../../src/ir/instructions.js";
import type { Module } from "../../src/ir/module.js";
import { definingInstruction, type Value } from "../../src/ir/values.js";
import { count, quoteGlobal } from "../../src/ir/wording.js";
import { argumentFault, callFault, checksByIntrinsic, unsignedAt, type Check } from "./helpers/checks.js";
import { globalOf, stripPointerCasts } from "./helpers/tracing.js";

const escapesIn = defineBodyAnalysis((body: Body): readonly Instruction[] =>
  body.blocks.flatMap(({ instructions }) =>
    instructions.filter(({ call }) => call && intrinsicName(call) === "llvm.localescape"),
  ),
);

const escapeCounts = defineModuleAnalysis(() => new Map<FunctionValue, number>());

/** Infinite when a syntax error may hide the call. */
function escapeCount(module: Module, fn: FunctionValue): number {
  const counts = escapeCounts(module);
  if (!counts.has(fn)) {
    const body = module.parseBody(fn);
    counts.set(fn, body.syntaxFaults.length > 0 ? Infinity : (escapesIn(body)[0]?.call!.args.length ?? 0));
  }
  return counts.get(fn)!;
}

function mayEscape(argument: Value): boolean {
  const slot = stripPointerCasts(argument);
  if (!slot || isNull(argument)) return true;
  const alloca = definingInstruction(slot);
  if (alloca?.opcode !== "alloca" || alloca.block.index > 0 || hasFlag(alloca, "inalloca")) return false;
  return alloca.operands.every((size) => foldedInteger(size) !== undefined);
}

const escape: Check = (call, { body }) => {
  const { instruction, args } = call;
  if (instruction.block.index > 0) return callFault(call, "can only be called in the entry block");
  const first = escapesIn(body!)[0]!;
  if (first !== instruction) {
    const related = [{ span: first.call!.callee, message: "first called here" }];
    return { ...callFault(call, "can only be called once in a function"), related };
  }
  const index = args.findIndex((argument) => !mayEscape(argument));
  return index < 0
    ? undefined
    : argumentFault(call, index, "argument", "must be an `alloca` of fixed size in the entry block");
};

const recover: Check = (call, { module }) => {
  const named = stripPointerCasts(call.args[0]!);
  if (!named) return undefined;
  const parent = globalOf(named);
  if (parent?.kind !== "function" || !parent.bodySpan) {
    return argumentFault(call, 0, "first argument", "must be a function that this module defines");
  }
  const [index, escaped] = [unsignedAt(call, 2), escapeCount(module, parent)];
  // LLVM's count wraps round at the largest index.
  if (index === undefined || index < escaped || index === 2 ** 32 - 1) return undefined;
  return argumentFault(
    call,
    2,
    "index",
    `is ${index}, but ${quoteGlobal(parent)} lets ${count(escaped, "slot")} escape`,
  );
};

export const localEscape = defineRule({
  id: "local-escape",
  summary: "`llvm.localescape` is called once, in the entry block, and `llvm.localrecover` names a slot that it lists",
  intrinsic: checksByIntrinsic({ localescape: escape, localrecover: recover }),
});
