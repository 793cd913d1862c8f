import { intrinsicPrefix, mangledName, resolveCallee, resolveCurrent } from "../../src/analysis/intrinsics/resolve.js";
import type { Fix } from "../../src/engine/finding.js";
import { defineRule, type Context } from "../../src/engine/rule.js";
import { defineRunState } from "../../src/engine/run-state.js";
import { formatType } from "../../src/ir/format-type.js";
import type { CallSite } from "../../src/ir/instructions.js";
import type { FunctionType } from "../../src/ir/types.js";
import type { GlobalRef } from "../../src/ir/values.js";
import { formatName } from "../../src/ir/names.js";
import { quoteGlobal, quoteType } from "../../src/ir/wording.js";
import { intrinsicFeatures } from "../../src/llvm/versions/intrinsics.js";
import { replace } from "../../src/source/edits.js";
import { declareOnce, spellDeclaration, type Declaration } from "../shared/declarations.js";
import { growingFix } from "../shared/growing-fix.js";
import { olderForm } from "./helpers/older-forms.js";
import { suggestIntrinsic } from "./helpers/other-versions.js";

function declarationOf(name: string, { returnType, parameters, variadic }: FunctionType): Declaration {
  return {
    name,
    result: formatType(returnType),
    parameters: [...parameters.map(formatType), ...(variadic ? ["..."] : [])],
  };
}

/** One name may be called with several types, each of which needs a declaration and a name of its own. */
function declaring(callee: GlobalRef, declaration: Declaration, context: Context): Fix | undefined {
  // Such text has been shortened or decoded for a message.
  if (/[^ -~]/.test(spellDeclaration(declaration))) return undefined;
  const fix = growingFix(context, `declare ${callee.name.text}`, "respelling", "add the declaration");
  const { name } = declaration;
  if (name !== callee.name.text) fix.edits.push(replace(callee, formatName("@", { text: name, number: -1 })));
  declareOnce(context.module, declaration, fix.edits);
  return fix;
}

const firstCalls = defineRunState(() => new Map<string, CallSite>());

function checkSingleType(call: CallSite, callee: GlobalRef, context: Context): void {
  const calls = firstCalls(context);
  const first = calls.get(callee.name.text);
  if (!first) return void calls.set(callee.name.text, call);
  if (first.functionType === call.functionType) return;
  context.report({
    span: callee,
    message: `${quoteGlobal(callee)} is not declared, and is called with two types`,
    related: [{ span: first.callee, message: `first called as ${quoteType(first.functionType)}` }],
    help: "end each name in the types of its call, so that the names differ",
    cause: callee.name.text,
  });
}

function check(call: CallSite, callee: GlobalRef, context: Context): void {
  const { module, version, has, report } = context;
  const resolution = resolveCallee(module, call)!;
  const { status, upgrade, type } = resolution;
  const name = callee.name.text;
  const where = { span: callee, cause: name };
  if (has(intrinsicFeatures.implicitUnknownNames)) return checkSingleType(call, callee, context);
  if (status === "unknown") {
    const message = `${quoteGlobal(callee)} is not declared, and is no intrinsic of LLVM ${version}`;
    // Once it is declared, `unknown-intrinsic` brings it to its older form.
    const fix = olderForm(module, name, type) && declaring(callee, declarationOf(name, type), context);
    return report({ ...where, message, ...suggestIntrinsic(context, name, type), fix });
  }
  if (has(upgrade ? intrinsicFeatures.implicitOldForms : intrinsicFeatures.implicitDeclarations)) return;
  if (has(intrinsicFeatures.implicitDeclarations)) {
    const current = resolveCurrent(module, version, name.slice(intrinsicPrefix.length), type);
    if (current.status === "valid") return;
  }
  const acceptedBy = upgrade ? intrinsicFeatures.implicitOldForms : intrinsicFeatures.implicitDeclarations;
  const declaration = declarationOf((upgrade ? undefined : mangledName(resolution)) ?? name, type);
  const isMendable = status !== "mismatched" || olderForm(module, name, type) !== undefined;
  report({
    ...where,
    message: `${quoteGlobal(callee)} ${upgrade ? "is an old form, which needs a declaration" : "is not declared"}`,
    help: `add \`${spellDeclaration(declaration)}\``,
    fix: isMendable ? declaring(callee, declaration, context) : undefined,
    acceptedBy: status === "mismatched" ? undefined : acceptedBy,
  });
}

export const undeclaredIntrinsic = defineRule({
  id: "undeclared-intrinsic",
  summary: "an `llvm.*` function is declared, unless LLVM declares it by itself",
  intrinsic: {
    "*"({ call }, context) {
      if (call.callee.kind === "global" && !call.callee.target) check(call, call.callee, context);
    },
  },
});
