import { defineRule, forEachKey, type Context } from "../../src/engine/rule.js";
import { formatType } from "../../src/ir/format-type.js";
import { headSpan, type CallInstruction, type Instruction } from "../../src/ir/instructions.js";
import { isFirstClass, type Type } from "../../src/ir/types.js";
import { typedSpan, type Value } from "../../src/ir/values.js";
import { quoteType } from "../../src/ir/wording.js";
import { typeFeatures } from "../../src/llvm/versions/types.js";
import type { Span } from "../../src/source/span.js";
import { isInitializer } from "./helpers/verified-constants.js";

function checkNotOpaque(type: Type, span: Span, { has, report }: Context): void {
  if (type.kind !== "struct" || type.state !== "opaque" || has(typeFeatures.opaqueValues)) return;
  report({
    span,
    message: `a value cannot have the opaque type ${quoteType(type)}`,
    related: [{ span: type.definition!, message: "it has no members" }],
    help: "give the struct its members, or use it only through pointers",
    acceptedBy: typeFeatures.opaqueValues,
    cause: formatType(type),
  });
}

function checkResult(instruction: Instruction, context: Context): void {
  const { type, opcode, statedType, call } = instruction;
  if (type.kind === "integer" || type.kind === "pointer") return;
  const span = statedType ?? headSpan(instruction);
  // Without a stated type, `void` comes from an operand, and is reported there.
  const isImpossible = call ? type.kind === "label" : statedType !== undefined && !isFirstClass(type);
  if (isImpossible || type.kind === "metadata") {
    context.report({ span, message: `the result of \`${opcode}\` cannot have the type ${quoteType(type)}` });
  } else {
    checkNotOpaque(type, span, context);
  }
}

function checkCall(instruction: CallInstruction, context: Context): void {
  const { args, functionType } = instruction.call;
  if (instruction.type.kind !== "void") checkResult(instruction, context);
  // The parameters of a written function type are judged with that type.
  const first = instruction.statedType!.type === functionType ? functionType.parameters.length : 0;
  for (let index = first; index < args.length; index++) {
    const argument = args[index]!;
    if (argument.kind === "struct") checkNotOpaque(argument.type, argument, context);
    if (argument.type.kind !== "label" || context.has(typeFeatures.labelParameters)) continue;
    context.report({
      span: typedSpan(argument),
      message: "a label cannot be passed as an argument",
      help: "pass its `blockaddress`",
      acceptedBy: typeFeatures.labelParameters,
    });
  }
}

function checkConstant(value: Value, context: Context): void {
  checkNotOpaque(value.type, value, context);
}

export const firstClassType = defineRule({
  id: "first-class-type",
  summary: "no value has a type such as `void`, a function type or an opaque struct",
  instruction: {
    ...forEachKey(["phi", "va_arg", "extractvalue", "freeze", "select"], checkResult),
    landingpad: ({ type, statedType }, context) => checkNotOpaque(type, statedType!, context),
    bitcast(instruction, context) {
      if (instruction.type.kind === "metadata") checkResult(instruction, context);
    },
  },
  call: checkCall,
  value: {
    undef: checkConstant,
    poison: checkConstant,
    zeroinitializer: checkConstant,
    struct(constant, context) {
      if (constant.elements.length === 0 && isInitializer(constant, context)) checkConstant(constant, context);
    },
  },
});
