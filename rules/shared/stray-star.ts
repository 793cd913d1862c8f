import { namedCallee, type Instruction } from "../../src/ir/instructions.js";
import { quoteType } from "../../src/ir/wording.js";
import { sliceText } from "../../src/source/span.js";

/** For `call i32 (ptr, ...)* @printf`, which LLVM reads as a call that returns a pointer to a function. */
export function adviseOnStrayStar(source: Buffer, { call, statedType }: Instruction): string | undefined {
  if (!call || !statedType || !/\)\s*\*$/.test(sliceText(source, statedType))) return undefined;
  const callee = namedCallee(call);
  if (callee?.valueType.returnType === statedType.type) return undefined;
  const mended = callee ? `: write ${quoteType(callee.valueType)}` : "";
  return `the \`*\` after the call's type makes it return a pointer to a function, so drop it${mended}`;
}
