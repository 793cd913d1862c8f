// Compares the type of a call with that of its callee, as far as it bears on how values are passed.
import { likelyLayout } from "../../../../src/analysis/types/likely-layout.js";
import { isFromClangOrRustc, isOptimizedModule } from "../../../../src/analysis/producer.js";
import { findStringAttribute } from "../../../../src/ir/attributes.js";
import type { FunctionValue } from "../../../../src/ir/globals.js";
import type { CallSite } from "../../../../src/ir/instructions.js";
import type { Module } from "../../../../src/ir/module.js";
import type { Type } from "../../../../src/ir/types.js";
import { count, quoteGlobal, quoteType } from "../../../../src/ir/wording.js";

/** Types are compared only this deep; below, they count as alike. */
const maxDepth = 3;

/** Pointees and the names of structs make no difference to a call. */
function passedAlike(module: Module, left: Type, right: Type, depth = 0): boolean {
  if (left === right || left.kind === "unknown" || right.kind === "unknown" || depth > maxDepth) return true;
  if (left.kind === "struct" && right.kind === "struct") {
    const { members } = right;
    if (left.members.length !== members.length) return false;
    return left.members.every((member, index) => passedAlike(module, member, members[index]!, depth + 1));
  }
  if (right.kind === "pointer" && left.kind === "integer") return passedAlike(module, right, left, depth);
  if (left.kind !== "pointer") return false;
  if (right.kind === "pointer") return left.addressSpace === right.addressSpace;
  // The optimizer merges functions that differ only in a pointer against an integer of its size.
  return right.kind === "integer" && right.bits === likelyLayout(module).pointerBits(0) && isOptimizedModule(module);
}

/** Functions whose declared parameters say nothing: C's `int f();`, thunks, and Objective-C's dispatcher. */
export function takesAnything(callee: FunctionValue): boolean {
  const { parameters, variadic } = callee.valueType;
  if (variadic && parameters.length === 0) return true;
  return callee.name.text.startsWith("objc_msgSend") || findStringAttribute(callee.attributes, "thunk") !== undefined;
}

function parameterDifference(module: Module, call: CallSite, callee: FunctionValue): string | undefined {
  const [used, declared, name] = [call.functionType, callee.valueType, quoteGlobal(callee)];
  if (declared.variadic && !used.variadic) return `${name} is variadic, but this call's type is not`;
  // Clang calls a function that has no prototype as a variadic one, with every argument a fixed parameter.
  const isUnprototyped = call.args.length === used.parameters.length && isFromClangOrRustc(module);
  if (used.variadic && !declared.variadic && !isUnprototyped) return `this call's type is variadic, but ${name} is not`;
  if (used.parameters.length !== declared.parameters.length) {
    const expected = count(declared.parameters.length, declared.variadic ? "fixed parameter" : "parameter");
    return `${name} has ${expected}, but this call's type has ${used.parameters.length}`;
  }
  const index = used.parameters.findIndex((type, at) => !passedAlike(module, type, declared.parameters[at]!));
  if (index < 0) return undefined;
  const [given, taken] = [quoteType(used.parameters[index]!), quoteType(declared.parameters[index]!)];
  return `argument ${index + 1} is passed as ${given}, but ${name} takes ${taken}`;
}

/** Whether the two types differ only in that the call's has no `...`, or more parameters before it. */
export function differsInEllipsis(module: Module, { functionType: used }: CallSite, callee: FunctionValue): boolean {
  const { parameters, returnType, variadic } = callee.valueType;
  if (!variadic || used.parameters.length < parameters.length) return false;
  return (
    passedAlike(module, used.returnType, returnType) &&
    parameters.every((type, at) => passedAlike(module, used.parameters[at]!, type))
  );
}

/** The first difference between the two types, as a message. */
export function signatureDifference(module: Module, call: CallSite, callee: FunctionValue): string | undefined {
  if (call.functionType === callee.valueType || takesAnything(callee)) return undefined;
  const [expected, returned] = [call.functionType.returnType, callee.valueType.returnType];
  if (passedAlike(module, expected, returned)) return parameterDifference(module, call, callee);
  return `this call expects ${quoteType(expected)}, but ${quoteGlobal(callee)} returns ${quoteType(returned)}`;
}
