import { intrinsicPrefix, mangledName, resolveCallee, resolveCurrent } from "../../src/analysis/intrinsics/resolve.js";
import { defineRule, type Context } from "../../src/engine/rule.js";
import { formatType } from "../../src/ir/format-type.js";
import type { CallSite } from "../../src/ir/instructions.js";
import type { FunctionType } from "../../src/ir/types.js";
import type { GlobalRef } from "../../src/ir/values.js";
import { formatName } from "../../src/ir/names.js";
import { quoteGlobal } from "../../src/ir/wording.js";
import { intrinsicFeatures } from "../../src/llvm/versions/intrinsics.js";
import { suggestIntrinsic } from "./helpers/other-versions.js";

function declare(name: string, { returnType, parameters, variadic }: FunctionType): string {
  const list = [...parameters.map(formatType), ...(variadic ? ["..."] : [])].join(", ");
  return `add \`declare ${formatType(returnType)} ${formatName("@", { text: name, number: -1 })}(${list})\``;
}

function check(call: CallSite, callee: GlobalRef, context: Context): void {
  const { module, version, has, report } = context;
  const resolution = resolveCallee(module, call)!;
  const { status, upgrade, type } = resolution;
  const name = callee.name.text;
  const where = { span: callee, cause: name };
  if (status === "unknown") {
    if (has(intrinsicFeatures.implicitUnknownNames)) return;
    const message = `${quoteGlobal(callee)} is not declared, and is no intrinsic of LLVM ${version}`;
    return report({ ...where, message, help: suggestIntrinsic(context, name) });
  }
  if (has(upgrade ? intrinsicFeatures.implicitOldForms : intrinsicFeatures.implicitDeclarations)) return;
  if (has(intrinsicFeatures.implicitDeclarations)) {
    const current = resolveCurrent(module, version, name.slice(intrinsicPrefix.length), type);
    if (has(intrinsicFeatures.implicitUnknownNames) || current.status === "valid" || current.status === "unchecked")
      return;
  }
  const acceptedBy = upgrade ? intrinsicFeatures.implicitOldForms : intrinsicFeatures.implicitDeclarations;
  report({
    ...where,
    message: `${quoteGlobal(callee)} ${upgrade ? "is an old form, which needs a declaration" : "is not declared"}`,
    help: declare((upgrade ? undefined : mangledName(resolution)) ?? name, type),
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
