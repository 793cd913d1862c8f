import { targetOf } from "../../../src/analysis/target.js";
import { defineTypeProperty } from "../../../src/analysis/types/sizedness.js";
import { defineRule, type Context } from "../../../src/engine/rule.js";
import { namedCallee, type Instruction } from "../../../src/ir/instructions.js";
import type { Module } from "../../../src/ir/module.js";
import { isAggregate, type Type } from "../../../src/ir/types.js";
import { typedSpan, type Value } from "../../../src/ir/values.js";
import { quoteType } from "../../../src/ir/wording.js";
import type { Span } from "../../../src/source/span.js";
import { isEmitted, reachesBackEnd } from "./helpers/code-generation.js";

/** From about this many elements, one copy costs `llc` a second. */
const slowCopy = 4096;
/** A constant needs no loads and no registers to wait in, and so is cheaper. */
const slowConstant = 4 * slowCopy;

const elementCount = defineTypeProperty<number>((type, held) => {
  if (type.kind === "array") return type.length * (held[0] ?? 0);
  return type.kind === "struct" ? held.reduce<number>((sum, part) => sum + (part ?? 0), 0) : 1;
});

function isHuge(module: Module, type: Type, limit = slowCopy): boolean {
  // SPIR-V has aggregates of its own, so nothing is split for it.
  return isAggregate(type) && elementCount(module, type) >= limit && !targetOf(module).triple.startsWith("spir");
}

function reportHuge(span: Span, type: Type, action: string, help: string, { module, report }: Context): void {
  const elements = elementCount(module, type);
  const amount = Number.isSafeInteger(elements) ? elements : "countless";
  report({
    span,
    message: `${quoteType(type)} is ${action} as one value, which the back end splits into its ${amount} elements`,
    help,
  });
}

const passByAddress = "pass a pointer instead: `byval` for an argument, `sret` for a result";

function checkConstant(value: Value, user: Instruction, action: string, help: string, context: Context): void {
  if (!isHuge(context.module, value.type, slowConstant)) return;
  // A local is reported where it is made, and an undefined value needs no code.
  if (value.kind === "local" || value.kind === "undef" || value.kind === "poison") return;
  if (reachesBackEnd(context.module, user)) reportHuge(typedSpan(value), value.type, action, help, context);
}

export const hugeValue = defineRule({
  id: "huge-value",
  summary: "an array or struct of thousands of elements is not moved as one value",
  level: "warn",
  function(fn, context) {
    if (!isEmitted(fn)) return;
    const { statedType, parameters } = fn;
    const passed = parameters.find(({ type }) => isHuge(context.module, type));
    if (passed) reportHuge(passed, passed.type, "passed", passByAddress, context);
    if (isHuge(context.module, statedType.type))
      reportHuge(statedType, statedType.type, "returned", passByAddress, context);
  },
  instruction: {
    load(load, context) {
      if (!isHuge(context.module, load.type) || !reachesBackEnd(context.module, load)) return;
      const help = "copy it with `llvm.memcpy`, or load only the elements that you need through `getelementptr`";
      reportHuge(load.statedType!, load.type, "loaded", help, context);
    },
    insertvalue(insertion, context) {
      const { type, operands } = insertion;
      if (!isHuge(context.module, type) || operands[0]!.kind === "local") return;
      if (!reachesBackEnd(context.module, insertion)) return;
      const help = "build it in memory, with a `getelementptr` and a `store` for each element";
      reportHuge(typedSpan(operands[0]!), type, "built", help, context);
    },
    store(store, context) {
      const help = "fill it with `llvm.memset`, or copy it from a constant global with `llvm.memcpy`";
      checkConstant(store.operands[0]!, store, "stored", help, context);
    },
  },
  call(instruction, context) {
    const { type, call } = instruction;
    for (const argument of call.args) checkConstant(argument, instruction, "passed", passByAddress, context);
    if (!isHuge(context.module, type) || !reachesBackEnd(context.module, instruction)) return;
    const callee = namedCallee(call);
    if (!callee || !isEmitted(callee)) reportHuge(instruction.statedType!, type, "returned", passByAddress, context);
  },
});
