// Which calls certainly throw an exception.
import { defineModuleAnalysis } from "../../../../src/analysis/analysis.js";
import { callAttribute } from "../../../../src/analysis/calls/call-attributes.js";
import { hasReplaceableLinkage } from "../../../../src/analysis/values/linkage.js";
import { hasAttribute } from "../../../../src/ir/attributes.js";
import type { Block } from "../../../../src/ir/functions.js";
import type { FunctionValue } from "../../../../src/ir/globals.js";
import { namedCallee, type Instruction } from "../../../../src/ir/instructions.js";
import type { Module } from "../../../../src/ir/module.js";
import { targetBlock } from "../../../../src/ir/values.js";
import { throwing } from "../../../../src/llvm/c-library.js";
import { declaredAmong } from "./declared-functions.js";

/** How many blocks, and how many functions, are followed from one place. It keeps the time linear. */
const reach = 16;

export const declaredThrowers = defineModuleAnalysis((module) => declaredAmong(module, throwing));

/** The blocks that run after one another with no choice between them. An `invoke` is taken to return. */
function straightPath(first: Block | undefined): Block[] {
  const path: Block[] = [];
  for (let block = first; block && path.length < reach;) {
    path.push(block);
    const { opcode, operands = [] } = block.terminator ?? {};
    const next =
      opcode === "invoke" ? operands.at(-2) : opcode === "br" && operands.length === 1 ? operands[0] : undefined;
    block = next && targetBlock(next);
  }
  return path;
}

/** Whether what a call throws leaves the caller: it is a plain `call`, or its landing pad only cleans up and resumes. */
export function letsExceptionOut({ opcode, operands }: Instruction): boolean {
  if (opcode !== "invoke") return opcode === "call";
  const path = straightPath(targetBlock(operands.at(-1)!));
  return path.at(-1)?.terminator?.opcode === "resume";
}

const summaries = defineModuleAnalysis(() => new Map<FunctionValue, readonly FunctionValue[]>());

/** The functions that every run of a definition calls, and whose exceptions it lets out. */
function certainCallees(module: Module, fn: FunctionValue): readonly FunctionValue[] {
  let callees = summaries(module).get(fn);
  if (callees) return callees;
  const body = module.parseBody(fn);
  const found = straightPath(body.damagedControlFlow ? undefined : body.blocks[0])
    .flatMap(({ instructions }) => instructions)
    .filter((it) => it.call && !it.damaged && !callAttribute(it.call, "nounwind") && letsExceptionOut(it))
    .flatMap(({ call }) => namedCallee(call!) ?? []);
  // What throws is mostly the last thing that a function does.
  summaries(module).set(fn, (callees = [...new Set(found)].slice(-reach)));
  return callees;
}

/** The library function through which every call of `callee` throws. A `nounwind` on the way is reported where it stands. */
export function throwerBehind(module: Module, callee: FunctionValue): FunctionValue | undefined {
  const throwers = declaredThrowers(module);
  const pending = [callee];
  for (let steps = 0; steps < reach && pending.length > 0; steps++) {
    const fn = pending.pop()!;
    if (throwers.has(fn)) return fn;
    if (!fn.bodySpan || hasReplaceableLinkage(fn) || hasAttribute(fn.attributes, "nounwind")) continue;
    pending.push(...certainCallees(module, fn));
  }
  return undefined;
}
