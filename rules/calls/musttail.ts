import { isDroppedDebugCall, isVerifiedCall, lastAttribute } from "../../src/analysis/calls/call-attributes.js";
import { resolveCallee } from "../../src/analysis/intrinsics/resolve.js";
import { makeFix, type Fix } from "../../src/engine/finding.js";
import { defineRule, type Context, type Report } from "../../src/engine/rule.js";
import { hasAttribute, type Attribute, type AttributeList } from "../../src/ir/attributes.js";
import type { FunctionValue } from "../../src/ir/globals.js";
import { findFlag, headSpan, type CallInstruction, type Instruction } from "../../src/ir/instructions.js";
import { canBeResult } from "../../src/ir/type-faults.js";
import type { Type } from "../../src/ir/types.js";
import { definingInstruction, typedSpan } from "../../src/ir/values.js";
import { count, quoteGlobal, quoteType } from "../../src/ir/wording.js";
import { conventionNumber, conventionNumbers, formatConvention } from "../../src/llvm/calling-conventions.js";
import { callForms } from "../../src/llvm/versions/calls.js";
import { replace } from "../../src/source/edits.js";
import { ownLines } from "../../src/source/own-lines.js";
import { sliceText, type Span } from "../../src/source/span.js";

/** Without a span, it is reported at the `musttail`. */
type Fault = Partial<Report> & Pick<Report, "message">;

/** The attributes that change how an argument is passed. `align` does too, beside `byval` or `byref`. */
const passingAttributes =
  "sret byval inalloca inreg alignstack swiftself swiftasync swifterror preallocated byref".split(" ");

/** Conventions made for tail calls let the signatures differ, but cannot pass arguments in these ways. */
const tailConventions: readonly number[] = [conventionNumbers.tailcc, conventionNumbers.swifttailcc];
const barredByTailConventions = ["inalloca", "inreg", "swifterror", "preallocated", "byref"];

function areCongruent(left: Type, right: Type): boolean {
  if (left.kind === "pointer" && right.kind === "pointer") return left.addressSpace === right.addressSpace;
  return left === right || [left, right].some((type) => type.kind === "unknown" || !canBeResult(type));
}

function mismatch(caller: FunctionValue, span: Span, ours: string, theirs: string): Fault {
  return {
    message: `this \`musttail\` call ${ours}, but ${quoteGlobal(caller)} ${theirs}`,
    related: [{ span, message: "the caller is defined here" }],
  };
}

function frameFault({ call }: CallInstruction, caller: FunctionValue): Fault | undefined {
  const [ours, theirs] = [call.functionType, caller.valueType];
  if (ours.variadic !== theirs.variadic) {
    const [own, other] = ours.variadic ? ["is variadic", "is not"] : ["is not variadic", "is"];
    return mismatch(caller, caller.nameSpan, own, other);
  }
  if (theirs.variadic && !call.ellipsis) {
    const message = "a `musttail` call in a variadic function must end its arguments with `...`";
    return { message, related: call.args.slice(-1).map((last) => ({ span: last, message: "add `, ...` after this" })) };
  }
  if (!areCongruent(ours.returnType, theirs.returnType)) {
    const [own, other] = [quoteType(ours.returnType), quoteType(theirs.returnType)];
    return mismatch(caller, caller.statedType, `returns ${own}`, `returns ${other}`);
  }
  const [own, other] = [conventionNumber(call.convention), conventionNumber(caller.convention)];
  if (own === other) return undefined;
  const span = caller.convention ?? caller.nameSpan;
  return mismatch(
    caller,
    span,
    `has the convention \`${formatConvention(own)}\``,
    `has \`${formatConvention(other)}\``,
  );
}

/** The next instruction that LLVM still has when it verifies the block. */
function following({ block, index }: Instruction, { module }: Context): Instruction | undefined {
  for (let at = index + 1; at < block.instructions.length; at++) {
    const next = block.instructions[at]!;
    if (!isDroppedDebugCall(module, next)) return next;
  }
  return undefined;
}

function withoutBitcast(cast: Instruction, context: Context): Fix | undefined {
  const { source } = context.module;
  const [result] = cast.operands;
  const returned = following(cast, context)?.operands[0];
  if (result!.type !== cast.type || !returned || definingInstruction(returned) !== cast) return undefined;
  const edits = [replace(ownLines(source, cast) ?? cast, ""), replace(returned, sliceText(source, result!))];
  return makeFix("respelling", "return the result of the call itself", edits);
}

function returnFault(instruction: CallInstruction, context: Context): Fault | undefined {
  let result: Instruction = instruction;
  let next = following(instruction, context);
  if (next?.opcode === "bitcast" && !next.damaged && definingInstruction(next.operands[0]!) === instruction) {
    if (!context.has(callForms.bitcastAfterMusttail)) {
      return {
        message: "a `musttail` call must be followed directly by `ret`",
        related: [{ span: headSpan(next), message: "this `bitcast` follows it" }],
        help: "return the result of the call as it is",
        acceptedBy: callForms.bitcastAfterMusttail,
        fix: withoutBitcast(next, context),
      };
    }
    [result, next] = [next, following(next, context)];
  }
  if (!next || next.damaged || !instruction.block.terminator) return undefined;
  if (next.opcode !== "ret") {
    const leeway = ", with at most a `bitcast` of its result between them";
    return {
      message: `a \`musttail\` call must be followed by \`ret\`${context.has(callForms.bitcastAfterMusttail) ? leeway : ""}`,
      related: [{ span: headSpan(next), message: `this \`${next.opcode}\` follows it` }],
    };
  }
  const [value] = next.operands;
  if (!value || value.kind === "undef" || value.kind === "poison" || definingInstruction(value) === result)
    return undefined;
  const related = [{ span: value, message: "this is returned instead" }];
  return { message: "the result of a `musttail` call must be returned", related };
}

function tailConventionFault({ call }: CallInstruction, caller: FunctionValue, number: number): Fault | undefined {
  const convention = `the convention \`${formatConvention(number)}\``;
  if (call.functionType.variadic) return { message: `a \`musttail\` call with ${convention} cannot be variadic` };
  const barred = [...call.argumentAttributes, ...caller.parameters.map(({ attributes }) => attributes)]
    .flat()
    .find(({ name, isString }) => !isString && barredByTailConventions.includes(name));
  if (!barred) return undefined;
  return {
    message: `neither a \`musttail\` call with ${convention} nor its caller can use \`${barred.name}\``,
    related: [{ span: barred, message: `\`${barred.name}\` is here` }],
    cause: String(barred.start),
  };
}

function passingAttribute(list: AttributeList, name: string): Attribute | undefined {
  if (name === "align" && !hasAttribute(list, "byval") && !hasAttribute(list, "byref")) return undefined;
  return lastAttribute(list, name);
}

function passingDifference(ours: AttributeList, theirs: AttributeList): string | undefined {
  return [...passingAttributes, "align"].find((name) => {
    const [left, right] = [passingAttribute(ours, name), passingAttribute(theirs, name)];
    if (!left || !right) return left !== right;
    return left.type !== right.type || left.args[0]?.integer !== right.args[0]?.integer;
  });
}

function parameterFault({ call }: CallInstruction, caller: FunctionValue, { module, has }: Context): Fault | undefined {
  const { parameters } = call.functionType;
  const status = resolveCallee(module, call)?.status;
  const isExcused = status !== undefined && (status !== "unknown" || has(callForms.musttailToUnknownIntrinsic));
  if (!isExcused && parameters.length !== caller.parameters.length) {
    return mismatch(
      caller,
      caller.nameSpan,
      `has ${count(parameters.length, "parameter")}`,
      `has ${caller.parameters.length}`,
    );
  }
  for (const parameter of caller.parameters) {
    const { index, type, attributes } = parameter;
    const argument = call.args[index];
    const place = argument ? { span: typedSpan(argument) } : {};
    if (!isExcused && !areCongruent(parameters[index]!, type)) {
      return {
        ...mismatch(caller, parameter, `passes ${quoteType(parameters[index]!)}`, `takes ${quoteType(type)}`),
        ...place,
      };
    }
    const name = passingDifference(call.argumentAttributes[index] ?? [], attributes);
    if (name === undefined) continue;
    return {
      ...place,
      message: `this \`musttail\` call and its caller differ in \`${name}\` on parameter ${index + 1}`,
      related: [{ span: parameter, message: "the caller's parameter" }],
    };
  }
  return undefined;
}

function firstFault(instruction: CallInstruction, caller: FunctionValue, context: Context): Fault | undefined {
  if (instruction.call.callee.kind === "asm") return { message: "inline assembly cannot be called with `musttail`" };
  const number = conventionNumber(caller.convention);
  return (
    frameFault(instruction, caller) ??
    returnFault(instruction, context) ??
    (tailConventions.includes(number)
      ? tailConventionFault(instruction, caller, number)
      : parameterFault(instruction, caller, context))
  );
}

export const musttail = defineRule({
  id: "musttail",
  summary: "a `musttail` call matches its caller, and its result is returned at once",
  call(instruction, context) {
    const { ellipsis } = instruction.call;
    const marker = findFlag(instruction, "musttail");
    if (!marker && !ellipsis) return;
    const caller = instruction.block.body.function;
    if (ellipsis && (!marker || !caller.valueType.variadic)) {
      const message = "only a `musttail` call in a variadic function can pass `...` on";
      return context.report({ span: ellipsis, message });
    }
    if (!isVerifiedCall(context.module, instruction)) return;
    const fault = firstFault(instruction, caller, context);
    if (fault) context.report({ span: marker!, ...fault });
  },
});
