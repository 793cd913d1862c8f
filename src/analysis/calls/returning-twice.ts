import type { FunctionValue } from "../../ir/globals.js";
import { intrinsicName, type CallInstruction } from "../../ir/instructions.js";
import { returningTwice } from "../../llvm/c-library.js";
import { callAttribute } from "./call-attributes.js";

/** Control comes back from `setjmp` with whatever was stored before the `longjmp`. */
export function returnsTwice({ call }: CallInstruction, callee: FunctionValue | undefined): boolean {
  if (callAttribute(call, "returns_twice") || intrinsicName(call) === "llvm.eh.sjlj.setjmp") return true;
  return callee !== undefined && !callee.bodySpan && returningTwice.has(callee.name.text);
}
