import { defineModuleAnalysis } from "../../src/analysis/analysis.js";
import { becomesRecord, isStrippedCall } from "../../src/analysis/metadata/debug-markers.js";
import {
  isReplaced,
  resolveCallee,
  resolveCurrent,
  resolveFunction,
  type Resolution,
} from "../../src/analysis/intrinsics/resolve.js";
import { defineRule, type Context, type Report } from "../../src/engine/rule.js";
import { formatType } from "../../src/ir/format-type.js";
import type { FunctionValue } from "../../src/ir/globals.js";
import { intrinsicName, namedCallee, type CallInstruction } from "../../src/ir/instructions.js";
import { scalarOf, type FunctionType, type Type } from "../../src/ir/types.js";
import { typedSpan } from "../../src/ir/values.js";
import { count, quoteGlobal, quoteType } from "../../src/ir/wording.js";
import type { Slot } from "../../src/llvm/intrinsics/signature.js";
import { intrinsicFeatures } from "../../src/llvm/versions/intrinsics.js";
import { replace } from "../../src/source/edits.js";
import { quoteIntrinsic } from "./helpers/checks.js";
import { describePattern, describeSignature } from "./helpers/describe.js";
import { olderCallFix, olderDeclarationFix } from "./helpers/older-form-fixes.js";
import { versionsWith } from "./helpers/other-versions.js";

function mismatchMessage(resolution: Resolution, { module }: Context): string {
  const { type } = resolution;
  const [name, signature, mismatch] = [quoteIntrinsic(resolution), resolution.signature!, resolution.mismatch!];
  switch (mismatch.fault) {
    case "arity":
      return `${name} has ${count(signature.parameters.length, "parameter")}, not ${type.parameters.length}`;
    case "variadic":
      return `${name} is ${signature.variadic ? "variadic, so its type needs `...`" : "not variadic"}`;
    case "results": {
      const { length } = signature.results;
      const returned = length === 0 ? "`void`" : `a struct of ${length} members`;
      return `${name} returns ${returned}, not ${quoteType(type.returnType)}`;
    }
    case "type": {
      const { parameter, pattern, expected, found } = mismatch;
      const result = signature.results.length > 1 ? "a member of the result" : "the result";
      const wanted = expected ? quoteType(expected) : describePattern(module, pattern, "its overloaded type");
      return `${parameter < 0 ? result : `parameter ${parameter + 1}`} of ${name} must be ${wanted}, not ${quoteType(found)}`;
    }
  }
}

/** A wrong declaration may be called tens of thousands of times. */
const explanations = defineModuleAnalysis(() => new Map<Resolution, Omit<Report, "span">>());

function explain(fullName: string, resolution: Resolution, context: Context): Omit<Report, "span"> {
  const { module } = context;
  let explanation = explanations(module).get(resolution);
  if (explanation === undefined) {
    const form = describeSignature(module, resolution.signature!);
    explanation = {
      message: mismatchMessage(resolution, context),
      notes: [`${resolution.upgrade?.signature ? "this old form has the type" : "its type is"} ${form}`],
      acceptedBy: versionsWith(module, fullName, resolution.type),
    };
    explanations(module).set(resolution, explanation);
  }
  return explanation;
}

/** The parameter at fault, -1 for the result, or undefined for the type as a whole. */
function blamedPlace({ mismatch }: Resolution): number | undefined {
  if (mismatch!.fault === "results") return -1;
  return mismatch!.fault === "type" ? mismatch!.parameter : undefined;
}

function reportDeclaration(fn: FunctionValue, resolution: Resolution, context: Context): void {
  const place = blamedPlace(resolution);
  const span = place === undefined ? fn.nameSpan : (fn.parameters[place] ?? fn.statedType);
  const fix = olderDeclarationFix(fn, context);
  context.report({ ...explain(fn.name.text, resolution, context), span, cause: fn.name.text, fix });
}

function reportUndeclared(instruction: CallInstruction, resolution: Resolution, context: Context): void {
  const { call, statedType } = instruction;
  const place = blamedPlace(resolution);
  const argument = place === undefined ? undefined : call.args[place];
  const span = argument ? typedSpan(argument) : place === -1 ? statedType! : call.callee;
  context.report({
    ...explain(intrinsicName(call)!, resolution, context),
    span,
    fix: olderCallFix(instruction, context),
  });
}

/** LLVM builds the call of an old form anew from the arguments that it keeps, so the rest may differ. */
function survivesUpgrade(
  { name, type, signature, upgrade }: Resolution,
  called: FunctionType,
  context: Context,
): boolean {
  if (!upgrade || upgrade.rename) return false;
  if (!signature) return true;
  if (called.parameters.length !== type.parameters.length) {
    const { module, version } = context;
    return upgrade.takesCurrentCalls === true && resolveCurrent(module, version, name, called).status !== "mismatched";
  }
  return signature.parameters.every(
    ({ kind }, index) => kind === "any" || called.parameters[index] === type.parameters[index],
  );
}

function reportCallType({ call, statedType }: CallInstruction, fn: FunctionValue, { report }: Context): void {
  const [called, declared] = [call.functionType, fn.valueType];
  const sameCount = called.parameters.length === declared.parameters.length;
  const argument = sameCount
    ? call.args.find(({ type }, index) => type !== (declared.parameters[index] ?? type))
    : undefined;
  const wrongResult = called.returnType !== declared.returnType;
  report({
    span: argument ? typedSpan(argument) : wrongResult ? statedType! : call.callee,
    message: `${quoteGlobal(fn)} is declared as ${quoteType(declared)}, but called as ${quoteType(called)}`,
    related: [{ span: fn.nameSpan, message: "declared here" }],
    help:
      declared.variadic && !called.variadic
        ? `write the whole type, ${quoteType(declared)}, before the name`
        : undefined,
    guess: declared.variadic && !called.variadic ? [replace(statedType!, formatType(declared))] : undefined,
  });
}

/** Whether the arguments do not even fit the call's own type, which the rules on types report. */
function contradictsItself({ call: { args, functionType } }: CallInstruction): boolean {
  const { parameters, variadic } = functionType;
  return (!variadic && args.length > parameters.length) || parameters.some((type, index) => args[index]?.type !== type);
}

function checkCall(instruction: CallInstruction, context: Context): void {
  const { module, version, has } = context;
  const { call } = instruction;
  const resolution = resolveCallee(module, call)!;
  const agrees = resolution.type === call.functionType;
  if (agrees && resolution.status !== "mismatched") return;
  const fn = namedCallee(call);
  if (fn?.damaged || becomesRecord(instruction, version)) return;
  if (!fn)
    return has(intrinsicFeatures.implicitDeclarations) ? reportUndeclared(instruction, resolution, context) : undefined;
  if (resolution.status === "mismatched") {
    olderCallFix(instruction, context);
    if (!agrees || !isStrippedCall(instruction, module)) reportDeclaration(fn, resolution, context);
  } else if (!survivesUpgrade(resolution, call.functionType, context) && !contradictsItself(instruction)) {
    reportCallType(instruction, fn, context);
  }
}

/** Whether the attributes that LLVM gives an intrinsic have no place in a declaration of this type. */
function attributesMisfit({ signature, type }: Resolution): boolean {
  const misfit = (slot: Slot, found: Type | undefined): boolean =>
    found ? slot.pointerAttribute && scalarOf(found).kind !== "pointer" : slot.attributed;
  const { results, parameters } = signature!;
  return (
    results.some((slot) => misfit(slot, type.returnType)) ||
    parameters.some((slot, index) => misfit(slot, type.parameters[index]))
  );
}

const checkedWithoutCalls = "experimental.gc.get.pointer.";

export const intrinsicSignature = defineRule({
  id: "intrinsic-signature",
  summary: "intrinsics are declared and called with the types that LLVM defines for them",
  intrinsic: { "*": checkCall },
  function(fn, context) {
    const resolution = resolveFunction(context.module, fn);
    if (resolution?.status !== "mismatched" || fn.bodySpan || isReplaced(context.module, fn)) return;
    const misfit = context.has(intrinsicFeatures.attributesOnWrongDeclarations) && attributesMisfit(resolution);
    const isChecked = context.has(intrinsicFeatures.unusedDeclarationsChecked);
    if (misfit || isChecked || resolution.id.startsWith(checkedWithoutCalls))
      reportDeclaration(fn, resolution, context);
  },
});
