import { defineModuleAnalysis } from "../../src/analysis/analysis.js";
import { defineTypeProperty, heldTypes, isScalable, sizedness } from "../../src/analysis/types/sizedness.js";
import { typeCycles } from "../../src/analysis/types/type-cycles.js";
import { defineRule, forEachKey, type Context, type Report } from "../../src/engine/rule.js";
import { formatType } from "../../src/ir/format-type.js";
import type { Operation } from "../../src/ir/instructions.js";
import type { Type } from "../../src/ir/types.js";
import { quoteType } from "../../src/ir/wording.js";
import { constantFeatures, typeFeatures } from "../../src/llvm/versions/types.js";
import { describeCycle } from "../shared/describe-cycle.js";
import { hasFaultyPart, isReportedValue } from "./helpers/reporting.js";
import { sizingOpcodes, storedType, storedTypeSpan } from "../../src/analysis/types/stored-type.js";

const cyclesByStruct = defineModuleAnalysis(
  (module) => new Map(typeCycles(module).flatMap((cycle) => cycle.map(({ holder }) => [holder as Type, cycle]))),
);

/** The innermost part of a type without a size that is to blame for it. */
const culpritOf = defineTypeProperty<Type>((type, held, module) => {
  if (cyclesByStruct(module).has(type)) return type;
  return held[heldTypes(type).findIndex((part) => sizedness(module, part) !== "sized")] ?? type;
});

function explain(culprit: Type, { module, types }: Context): Omit<Report, "span" | "message"> {
  const cycle = cyclesByStruct(module).get(culprit);
  if (cycle) return { ...describeCycle(cycle), help: `hold a ${quoteType(types.pointerTo(cycle[0]!.held))} instead` };
  if (culprit.kind === "target") return { notes: [`this LLVM version knows no layout for ${quoteType(culprit)}`] };
  if (culprit.kind !== "struct") return {};
  if (culprit.state === "opaque") {
    const related = [{ span: culprit.definition!, message: `${quoteType(culprit)} is opaque` }];
    return { related, help: "give the struct its members, or use it only through pointers" };
  }
  const isUniform = culprit.members.every((member) => member.kind === "vector" && member === culprit.members[0]);
  if (isUniform) return { acceptedBy: typeFeatures.scalableStructs };
  return { notes: ["a struct with a scalable member has a size only if all its members are the same vector"] };
}

function reportUnsized(operation: Operation, type: Type, context: Context): void {
  const { opcode, kind, operands } = operation;
  if (kind === "expression" && operands.length === 1 && type.kind !== "void") return;
  if (opcode === "store" ? isReportedValue(operands[0]!, context) : hasFaultyPart(type, context)) return;
  const culprit = culpritOf(context.module, type);
  const isValue = opcode === "store" && type.kind === "struct" && type.state === "opaque";
  if (isValue && operands[0]!.kind !== "struct" && !context.has(typeFeatures.opaqueValues)) return;
  context.report({
    span: storedTypeSpan(operation),
    message: `\`${opcode}\` needs the size of ${quoteType(type)}, which has none`,
    ...explain(culprit, context),
    cause: culprit.kind === "struct" ? formatType(culprit) : undefined,
  });
}

function checkScalableSource(operation: Operation, type: Type, { module, has, report }: Context): void {
  const isConstant = operation.kind === "expression";
  if (isConstant ? has(constantFeatures.scalableGetelementptr) : type.kind !== "struct") return;
  if (!isScalable(module, type)) return;
  report({
    span: storedTypeSpan(operation),
    message: `${isConstant ? "a constant " : ""}\`getelementptr\` cannot step over the scalable type ${quoteType(type)}`,
    help: isConstant ? "use a `getelementptr` instruction" : "load the struct, and use `extractvalue`",
    acceptedBy: isConstant ? constantFeatures.scalableGetelementptr : undefined,
  });
}

function checkSize(operation: Operation, context: Context): void {
  const type = storedType(operation);
  const { kind } = type;
  if (kind === "integer" || kind === "pointer" || kind === "float") return;
  const size = sizedness(context.module, type);
  if (size === "unsized" || (size === "cyclic" && context.has(typeFeatures.recursiveStructs))) {
    reportUnsized(operation, type, context);
  } else if (operation.opcode === "getelementptr") {
    checkScalableSource(operation, type, context);
  } else if (kind === "x86_amx" && operation.opcode === "alloca") {
    context.report({
      span: storedTypeSpan(operation),
      message: "`x86_amx` lives only in registers, and cannot be allocated",
      help: "allocate `<256 x i32>`",
    });
  }
}

export const unsizedType = defineRule({
  id: "unsized-type",
  summary: "`alloca`, `load`, `store` and `getelementptr` work on types that have a size",
  operation: forEachKey(sizingOpcodes, checkSize),
});
