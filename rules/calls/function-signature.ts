import { directCallee, isVerifiedCall } from "../../src/analysis/calls/call-attributes.js";
import { dataLayout } from "../../src/analysis/types/data-layout.js";
import { defineRule, type Context } from "../../src/engine/rule.js";
import type { Parameter } from "../../src/ir/functions.js";
import { intrinsicName, opcodeSpan, type CallInstruction } from "../../src/ir/instructions.js";
import { canBeResult } from "../../src/ir/type-faults.js";
import { isFirstClass, type Type } from "../../src/ir/types.js";
import { innerValues, typedSpan } from "../../src/ir/values.js";
import { quoteType } from "../../src/ir/wording.js";
import { oldAlignmentLimit } from "../../src/llvm/attributes.js";
import { callChecks, callForms } from "../../src/llvm/versions/calls.js";
import { typeFeatures } from "../../src/llvm/versions/types.js";
import type { Span } from "../../src/source/span.js";
import { isTokenLike } from "./helpers/tokens.js";

function isForIntrinsicsOnly(type: Type, context: Context): boolean {
  return type.kind === "metadata" || type.kind === "x86_amx" || isTokenLike(type, context);
}

function reportIntrinsicType(span: Span, verb: "take" | "return", type: Type, { report }: Context): void {
  report({ span, message: `only an intrinsic can ${verb} ${quoteType(type)}` });
}

function checkParameter(span: Parameter, isIntrinsic: boolean, context: Context): void {
  const { type } = span;
  const isOpaque = type.kind === "struct" && type.state === "opaque";
  const acceptedBy = isOpaque
    ? typeFeatures.opaqueValues
    : type.kind === "label"
      ? typeFeatures.labelParameters
      : undefined;
  if (!isFirstClass(type) || (acceptedBy && !context.has(acceptedBy))) {
    context.report({
      span,
      message: `a parameter cannot have the ${isOpaque ? "opaque " : ""}type ${quoteType(type)}`,
      help: type.kind === "void" ? "write `()` for a function without parameters" : "pass a pointer instead",
      guess: type.kind === "void" ? "" : undefined,
      acceptedBy,
    });
  } else if (!isIntrinsic && isForIntrinsicsOnly(type, context)) {
    reportIntrinsicType(span, "take", type, context);
  }
}

function checkAlignment(type: Type, span: Span, instruction: CallInstruction, context: Context): void {
  const { module, has, report } = context;
  const limit = has(callForms.overAlignedArgument) ? 2 ** 32 : oldAlignmentLimit;
  const alignment = dataLayout(module).abiAlignment(type) ?? 0;
  if (alignment <= limit || !has(callChecks.argumentAlignment) || !isVerifiedCall(module, instruction)) return;
  if (intrinsicName(instruction.call) !== undefined && !has(callChecks.intrinsicArgumentAlignment)) return;
  report({
    span,
    message: `a call cannot pass ${quoteType(type)}, whose alignment is above ${limit}`,
    acceptedBy: alignment <= 2 ** 32 ? callForms.overAlignedArgument : undefined,
  });
}

/** A direct call is passed over: its callee has the same types, and is reported. */
function isCheckedAsIndirect(instruction: CallInstruction, { module }: Context): boolean {
  const { call } = instruction;
  const [cast] = innerValues(call.callee);
  // LLVM looks through a cast of an intrinsic.
  if (cast?.kind === "global" && cast.name.isReserved) return false;
  return !directCallee(call) && intrinsicName(call) === undefined && isVerifiedCall(module, instruction);
}

function isScalar({ kind }: Type): boolean {
  return kind === "pointer" || kind === "integer" || kind === "void" || kind === "float";
}

export const functionSignature = defineRule({
  id: "function-signature",
  summary: "a function takes and returns only types that can be passed",
  function({ name, parameters, statedType }, context) {
    const isIntrinsic = name.isReserved;
    const { type } = statedType;
    if (!canBeResult(type)) {
      context.report({ span: statedType, message: `a function cannot return ${quoteType(type)}` });
    } else if (!isIntrinsic && isForIntrinsicsOnly(type, context)) {
      reportIntrinsicType(statedType, "return", type, context);
    }
    for (const parameter of parameters) checkParameter(parameter, isIntrinsic, context);
  },
  call(instruction, context) {
    const { functionType, args } = instruction.call;
    const { returnType, parameters } = functionType;
    if (!isScalar(returnType) && canBeResult(returnType)) {
      const span = instruction.statedType ?? opcodeSpan(instruction);
      if (!isForIntrinsicsOnly(returnType, context)) checkAlignment(returnType, span, instruction, context);
      else if (isCheckedAsIndirect(instruction, context)) reportIntrinsicType(span, "return", returnType, context);
    }
    for (let index = 0; index < parameters.length; index++) {
      const type = parameters[index]!;
      if (isScalar(type) || args[index]?.type !== type) continue;
      if (type.kind !== "metadata" && !isTokenLike(type, context)) {
        checkAlignment(type, typedSpan(args[index]!), instruction, context);
      } else if (isCheckedAsIndirect(instruction, context)) {
        return reportIntrinsicType(typedSpan(args[index]!), "take", type, context);
      }
    }
  },
});
