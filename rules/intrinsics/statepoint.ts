import { localUses } from "../../src/analysis/flow/uses.js";
import { defineRule, type Report } from "../../src/engine/rule.js";
import { findAttribute, type Attribute } from "../../src/ir/attributes.js";
import type { FunctionType } from "../../src/ir/types.js";
import { quoteType } from "../../src/ir/wording.js";
import { intrinsicFeatures } from "../../src/llvm/versions/intrinsics.js";
import {
  argumentFault,
  callFault,
  checksByIntrinsic,
  signedAt,
  unsignedAt,
  type Check,
  type IntrinsicCall,
} from "./helpers/checks.js";
import { calledIntrinsicId } from "./helpers/tracing.js";
import { position, statepointId, wrappedType } from "./helpers/statepoints.js";

const everyFlag = 3;

/** Whether an attribute promises that the call only reads, or touches nothing but its arguments. */
function narrowsMemory({ name, isString, args }: Attribute): boolean {
  if (isString) return false;
  if (name !== "memory") return name === "readnone" || name === "readonly" || name === "argmemonly";
  const writes = args.some(({ word }) => word.endsWith("write"));
  return !writes || args.every(({ label, word }) => label === "argmem" || word === "none");
}

function checkArguments(call: IntrinsicCall, wrapped: FunctionType, given: number): Report | undefined {
  const { parameters, variadic, returnType } = wrapped;
  if (variadic ? given < parameters.length : given !== parameters.length) {
    const expected = `${variadic ? "at least " : ""}${parameters.length}`;
    return argumentFault(
      call,
      position.argumentCount,
      "argument count",
      `must be ${expected}, as the target is ${quoteType(wrapped)}`,
    );
  }
  if (variadic && returnType.kind !== "void")
    return callFault(call, "can only wrap a variadic function that returns `void`");
  const end = position.firstArgument + given;
  if (call.args.length !== end + 2) {
    return callFault(call, `takes ${end + 2} arguments here, the last two being \`i32 0\`, not ${call.args.length}`);
  }
  for (const [offset, type] of parameters.entries()) {
    const index = position.firstArgument + offset;
    if (call.args[index]!.type !== type)
      return argumentFault(call, index, "wrapped argument", `must be ${quoteType(type)}`);
    const sret = variadic && findAttribute(call.instruction.call.argumentAttributes[index]!, "sret");
    if (sret) return { span: sret, message: "a statepoint cannot pass `sret` to a variadic function" };
  }
  for (const [offset, bundle] of ["gc-transition", "deopt"].entries()) {
    if (unsignedAt(call, end + offset) === 0) continue;
    const help = `pass such values in a \`"${bundle}"\` operand bundle`;
    return { ...argumentFault(call, end + offset, `count of inline ${bundle} values`, "must be 0"), help };
  }
  return undefined;
}

const checkOperands: Check = (call, context) => {
  const site = call.instruction.call;
  const promise = site.functionAttributes.find(narrowsMemory);
  if (promise)
    return callFault(call, `may read and write any memory, so its call cannot have the attribute \`${promise.name}\``);
  if ((signedAt(call, position.patchBytes) ?? 0) < 0) {
    return argumentFault(call, position.patchBytes, "number of patchable bytes", "cannot be negative");
  }
  if ((unsignedAt(call, position.flags) ?? 0) > everyFlag) {
    return argumentFault(call, position.flags, "flags", `must be from 0 to ${everyFlag}`);
  }
  const wrapped = wrappedType(site, context);
  if (wrapped?.kind !== "function") {
    const byAttribute = context.has(intrinsicFeatures.statepointElementType);
    const demand = byAttribute ? "needs `elementtype(...)` with a function type" : "must be a pointer to a function";
    return argumentFault(call, position.target, "target", demand);
  }
  const given = signedAt(call, position.argumentCount);
  return given === undefined ? undefined : checkArguments(call, wrapped, given);
};

const checkUses: Check = ({ instruction }, { module, body }) => {
  const stray = localUses(body!)
    .get(instruction)
    ?.find(({ user, index }) => {
      const id = calledIntrinsicId(module, user);
      const projects = id === "experimental.gc.result" || id === "experimental.gc.relocate";
      return !user.damaged && !(projects && index === 1);
    });
  return stray && { span: stray.value, message: "a statepoint's token is only for `gc.result` and `gc.relocate`" };
};

export const statepoint = defineRule({
  id: "statepoint",
  summary: "a statepoint's arguments agree with the call that it wraps",
  intrinsic: checksByIntrinsic({
    [statepointId]: (call, context) => checkOperands(call, context) ?? checkUses(call, context),
  }),
});
