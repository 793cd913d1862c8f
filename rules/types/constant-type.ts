import { defineBodyAnalysis } from "../../src/analysis/analysis.js";
import { isUnusualInteger } from "../../src/analysis/screens.js";
import { defineRule, when, type Context } from "../../src/engine/rule.js";
import { formatType } from "../../src/ir/format-type.js";
import { isFirstClass, isStringType, type Type } from "../../src/ir/types.js";
import type { CompoundConstant, IntegerConstant, Value } from "../../src/ir/values.js";
import { count, quoteGlobal, quoteType } from "../../src/ir/wording.js";
import { literalForm } from "../../src/semantics/floats/literals.js";
import { Byte } from "../../src/source/byte.js";
import { insert, replace } from "../../src/source/edits.js";
import { adviseWriting, type Advice, type Guess } from "../../src/source/guess.js";
import { isEcho } from "./helpers/echoes.js";
import { isDefinedAfter } from "./helpers/late-structs.js";
import { isReported, reportMismatch, typeSpan } from "./helpers/reporting.js";
import { contradictsPointee } from "../../src/analysis/types/stored-type.js";

function misfit(constant: Value, what: string, context: Context, advice?: string | Advice): void {
  if (isEcho(constant, context)) return;
  const message = `${what} cannot have the type ${quoteType(constant.type)}`;
  context.report({ span: constant, message, ...(typeof advice === "string" ? { help: advice } : advice) });
}

const numberedTypes = defineBodyAnalysis(
  ({ numbered }) => new Map(numbered.map(({ number, definition }) => [number, definition.type])),
);

function adviceFor(
  { type, isBoolean, integer, number, start }: IntegerConstant,
  { body, module }: Context,
): string | Advice | undefined {
  // `0` is more often meant as a constant.
  if (body && !isBoolean && number > 0 && type.kind !== "float" && numberedTypes(body).get(number) === type) {
    return adviseWriting(`%${number}`, `did you mean \`%${number}\`?`);
  }
  switch (type.kind) {
    case "integer":
    case "byte":
      return isBoolean ? adviseWriting(String(integer)) : undefined;
    case "float": {
      const sign = integer === 0n && module.source[start] === Byte.Minus ? "-" : "";
      return adviseWriting(
        `${sign}${integer}.0`,
        `a floating-point literal has a decimal point: \`${sign}${integer}.0\``,
      );
    }
    case "pointer":
      return integer === 0n ? adviseWriting("null") : "convert it with `inttoptr`";
    case "vector":
    case "array":
    case "struct":
      return integer === 0n ? adviseWriting("zeroinitializer") : "write each element with its type";
    default:
      return undefined;
  }
}

function checkFiller(constant: Value, context: Context): void {
  const { type } = constant;
  if (!isFirstClass(type) || type.kind === "label") misfit(constant, `\`${constant.kind}\``, context);
}

function retyping(constant: Value, type: string, context: Context): Guess | undefined {
  return constant.typeStart === constant.start ? undefined : [replace(typeSpan(constant, context), type)];
}

function reportCount(constant: CompoundConstant, wanted: number | bigint, noun: string, context: Context): void {
  const { type, elements } = constant;
  if (isEcho(constant, context)) return;
  const definition = type.kind === "struct" ? type.definition : undefined;
  context.report({
    span: constant,
    message: `this constant has ${count(elements.length, noun)}, but ${quoteType(type)} has ${wanted}`,
    related: definition && [{ span: definition.nameSpan, message: "defined here" }],
    help:
      type.kind === "array"
        ? `give it ${wanted}, or write \`[${elements.length} x ${formatType(type.element)}]\``
        : undefined,
    guess:
      type.kind === "array"
        ? retyping(constant, `[${elements.length} x ${formatType(type.element)}]`, context)
        : undefined,
    cause: definition && `${definition.start} ${elements.length}`,
  });
}

function reportElement(constant: CompoundConstant, index: number, wanted: Type, context: Context): void {
  if (isEcho(constant, context)) return;
  const subject = constant.kind === "splat" ? "the element" : `the element at index ${index}`;
  const origin = { span: typeSpan(constant, context), message: `the whole is ${quoteType(constant.type)}` };
  reportMismatch(constant.elements[index]!, subject, wanted, origin, context);
}

function checkElements(constant: CompoundConstant, element: Type, context: Context): void {
  const { elements } = constant;
  for (let index = 0; index < elements.length; index++) {
    if (elements[index]!.type !== element) return reportElement(constant, index, element, context);
  }
}

const brackets: Partial<Record<Type["kind"], string>> = {
  array: "an array is written in `[ ]`",
  vector: "a vector is written in `< >`",
  struct: "a struct is written in `{ }`",
};

function checkArray(constant: CompoundConstant, context: Context): void {
  const { type, elements } = constant;
  if (type.kind !== "array") return misfit(constant, "an array constant", context, brackets[type.kind]);
  if (type.length !== elements.length) return reportCount(constant, type.exactLength, "element", context);
  checkElements(constant, type.element, context);
}

function checkVector(constant: CompoundConstant, context: Context): void {
  const { type, elements } = constant;
  if (type.kind !== "vector") return misfit(constant, "a vector constant", context, brackets[type.kind]);
  if (type.scalable || type.element.kind === "target") {
    return misfit(constant, "a list of elements", context, "write `zeroinitializer`, or `splat (...)`");
  }
  if (type.length !== elements.length) return reportCount(constant, type.length, "element", context);
  checkElements(constant, type.element, context);
}

function checkStruct(constant: CompoundConstant, context: Context): void {
  const { type, elements } = constant;
  if (type.kind !== "struct") return misfit(constant, "a struct constant", context, brackets[type.kind]);
  if (isDefinedAfter(type, constant.start)) return;
  if (type.packed !== (constant.kind === "packed-struct")) {
    const [what, form] = type.packed ? ["an unpacked", "<{ ... }>"] : ["a packed", "{ ... }"];
    const { start, end } = constant;
    const guess = type.packed
      ? [insert(start, "<"), insert(end, ">")]
      : [replace({ start, end: start + 1 }, ""), replace({ start: end - 1, end }, "")];
    return misfit(constant, `${what} struct constant`, context, { help: `write \`${form}\``, guess });
  }
  const { members } = type;
  if (members.length !== elements.length) return reportCount(constant, members.length, "member", context);
  for (let index = 0; index < members.length; index++) {
    if (elements[index]!.type !== members[index]) return reportElement(constant, index, members[index]!, context);
  }
}

/** For constants whose type follows from their operands. */
function checkResult(constant: Value, what: string, result: Type, context: Context): void {
  if (result === constant.type || isReported(result, context) || isEcho(constant, context)) return;
  const message = `this \`${what}\` gives ${quoteType(result)}, but is used as ${quoteType(constant.type)}`;
  context.report({ span: constant, message });
}

function checkWrappedGlobal(constant: CompoundConstant, context: Context): void {
  const reference = constant.elements[0]!;
  const target = reference.kind === "global" ? reference.target : undefined;
  if (!target || target.kind === "unknown") return;
  const isForward = constant.kind === "dso_local_equivalent" && target.start > constant.start;
  if (isForward && target.kind === "function" && target.type.addressSpace !== 0) {
    return context.report({
      span: reference,
      message: "`dso_local_equivalent` can name a function further down only in address space 0",
      related: [{ span: target.nameSpan, message: "defined here" }],
      help: "move the function above this use",
    });
  }
  if (constant.kind === "no_cfi" || target.valueType.kind === "function") {
    return checkResult(constant, constant.kind, target.type, context);
  }
  context.report({
    span: reference,
    message: `\`dso_local_equivalent\` needs a function, and ${quoteGlobal(target)} is not one`,
    related: [{ span: target.nameSpan, message: "defined here" }],
  });
}

export const constantType = defineRule({
  id: "constant-type",
  summary: "every constant fits the type that it is given",
  value: {
    integer: when(isUnusualInteger, (constant, context) => {
      const { type } = constant;
      if (type.kind === "integer" && (type.bits === 1 || !constant.isBoolean)) return;
      if (type.kind === "byte" && !constant.isBoolean) return;
      misfit(constant, constant.isBoolean ? "a boolean" : "an integer", context, adviceFor(constant, context));
    }),
    float(constant, context) {
      if (constant.type.kind === "float") return;
      const isHex = constant.type.kind === "integer" && literalForm(constant.text) === "double-bits";
      const integer = `u${constant.text}`;
      const advice = isHex ? adviseWriting(integer, `a hexadecimal integer is written \`${integer}\``) : undefined;
      misfit(constant, "a floating-point literal", context, advice);
    },
    string(constant, context) {
      const { type, text } = constant;
      if (isStringType(type)) return;
      const own = `[${text.length} x i8]`;
      misfit(constant, "a string", context, {
        help: `its type is \`${own}\``,
        guess: retyping(constant, own, context),
      });
    },
    null(constant, context) {
      if (constant.type.kind !== "pointer")
        misfit(constant, "`null`", context, "`zeroinitializer` is zero in any type");
    },
    none(constant, context) {
      if (constant.type.kind === "token") return;
      const zero = constant.type.kind === "pointer" ? "null" : "zeroinitializer";
      misfit(constant, "`none`", context, `\`none\` is only for the type \`token\`: write \`${zero}\``);
    },
    undef: checkFiller,
    poison: checkFiller,
    zeroinitializer(constant, context) {
      const { kind } = constant.type;
      if (kind === "metadata" || kind === "x86_amx" || kind === "x86_mmx")
        misfit(constant, "`zeroinitializer`", context);
      else checkFiller(constant, context);
    },
    array: checkArray,
    vector: checkVector,
    struct: checkStruct,
    "packed-struct": checkStruct,
    splat(constant, context) {
      if (constant.type.kind === "vector") checkElements(constant, constant.type.element, context);
      else misfit(constant, "a `splat`", context);
    },
    no_cfi: checkWrappedGlobal,
    dso_local_equivalent: checkWrappedGlobal,
    ptrauth(constant, context) {
      const { type } = constant.elements[0]!;
      if (type.kind === "pointer") checkResult(constant, "ptrauth", type, context);
    },
    expression(constant, context) {
      const { operation } = constant;
      if (!contradictsPointee(operation)) checkResult(constant, operation.opcode, operation.type, context);
    },
  },
});
