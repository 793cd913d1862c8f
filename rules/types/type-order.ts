import { defineModuleAnalysis } from "../../src/analysis/analysis.js";
import { isUnusualMention } from "../../src/analysis/screens.js";
import { defineTypeProperty, sizedness } from "../../src/analysis/types/sizedness.js";
import { defineRule, when, type Context } from "../../src/engine/rule.js";
import { memberAt } from "../../src/ir/indexing.js";
import { isCall, type Instruction, type Operation } from "../../src/ir/instructions.js";
import type { Type, TypeDefinition } from "../../src/ir/types.js";
import { definingInstruction, typedSpan, type Value } from "../../src/ir/values.js";
import { quoteType } from "../../src/ir/wording.js";
import type { VersionRange } from "../../src/llvm/version.js";
import { typeFeatures } from "../../src/llvm/versions/types.js";
import type { Span } from "../../src/source/span.js";
import { isDefinedAfter } from "./helpers/late-structs.js";
import { storedType, storedTypeSpan } from "../../src/analysis/types/stored-type.js";

/** Compilers define all types first, so that nothing after this offset needs a look. */
const endOfDefinitions = defineModuleAnalysis(({ typeDefinitions }) => typeDefinitions.at(-1)?.end ?? 0);

function definitionOf(type: Type | undefined): TypeDefinition | undefined {
  return type?.kind === "struct" ? type.definition : undefined;
}

/** Of a type and all that it holds, the struct that is defined last. */
const lastDefined = defineTypeProperty<Type>((type, held) =>
  held.reduce<Type>(
    (last, part) => ((definitionOf(part)?.end ?? 0) > (definitionOf(last)?.end ?? 0) ? part! : last),
    type,
  ),
);

function needMembers(type: Type, span: Span, { report }: Context, acceptedBy?: VersionRange): void {
  if (!isDefinedAfter(type, span.start)) return;
  const definition = definitionOf(type)!;
  report({
    span,
    message: `this needs the members of ${quoteType(type)}, which is only defined further down`,
    related: [{ span: definition.nameSpan, message: "defined here" }],
    help: "move the definition above its first use",
    acceptedBy,
    cause: String(definition.start),
  });
}

/** For the places where LLVM asks whether a value of the type can exist. */
function needValue(type: Type, span: Span, context: Context): void {
  if (type.kind !== "struct" || context.has(typeFeatures.opaqueValues)) return;
  needMembers(type, span, context, typeFeatures.opaqueValues);
}

function needSize(operation: Operation, context: Context): void {
  const { module } = context;
  const type = storedType(operation);
  if (sizedness(module, type) === "sized") needMembers(lastDefined(module, type), storedTypeSpan(operation), context);
}

function checkOperation(operation: Operation, context: Context): void {
  const { opcode, operands } = operation;
  if (opcode === "getelementptr" && operands.length > 1) needSize(operation, context);
  let type = operands[0]?.type;
  for (const index of operation.details.indices) {
    if (type) needMembers(type, index, context);
    type &&= memberAt(type, index.integer);
  }
}

function checkInstruction(instruction: Instruction, context: Context): void {
  const { opcode, operands } = instruction;
  const isAccess = opcode === "load" || opcode === "store";
  checkOperation(instruction, context);
  // The size gives the default alignment.
  if ((isAccess || opcode === "alloca") && !instruction.align) needSize(instruction, context);
  if (isAccess || opcode === "phi" || opcode === "va_arg") {
    needValue(storedType(instruction), storedTypeSpan(instruction), context);
  }
  const isForward = (value: Value): boolean => (definingInstruction(value)?.end ?? 0) >= instruction.end;
  const values = [...operands.filter(isForward), ...(isCall(instruction) ? instruction.call.args : [])];
  for (const value of values) needValue(value.type, typedSpan(value), context);
}

function checkKeyword(value: Value, context: Context): void {
  needValue(value.type, value, context);
}

export const typeOrder = defineRule({
  id: "type-order",
  summary: "a struct is defined before anything that needs its members",
  body({ start, blocks }, context) {
    if (start > endOfDefinitions(context.module)) return;
    for (const { instructions } of blocks) {
      for (const instruction of instructions) if (!instruction.damaged) checkInstruction(instruction, context);
    }
  },
  function({ parameters }, context) {
    for (const parameter of parameters) needValue(parameter.type, parameter, context);
  },
  type: when(isUnusualMention, (mention, context) => {
    if (mention.type.kind !== "function") return;
    for (const parameter of mention.type.parameters) needValue(parameter, mention, context);
  }),
  value: {
    undef: checkKeyword,
    poison: checkKeyword,
    zeroinitializer: checkKeyword,
    struct(value, context) {
      if (value.elements.length > 0) needMembers(value.type, value, context);
    },
    "packed-struct": (value, context) => needMembers(value.type, value, context),
    expression({ operation }, context) {
      if (operation.start < endOfDefinitions(context.module)) checkOperation(operation, context);
    },
  },
});
