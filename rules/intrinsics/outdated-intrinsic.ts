import {
  intrinsicPrefix,
  mangledName,
  resolveCallee,
  resolveFunction,
  type Resolution,
} from "../../src/analysis/intrinsics/resolve.js";
import { defineRule, type Context } from "../../src/engine/rule.js";
import type { Name } from "../../src/ir/names.js";
import { quoteGlobal } from "../../src/ir/wording.js";
import { intrinsicFeatures } from "../../src/llvm/versions/intrinsics.js";
import type { Span } from "../../src/source/span.js";

function quoteName(text: string): string {
  return quoteGlobal({ name: { text, number: -1 } });
}

function reportOldForm(name: Name, span: Span, resolution: Resolution, { report }: Context): void {
  const { advice, rename } = resolution.upgrade!;
  const renamed = (): string =>
    mangledName(resolution) ??
    intrinsicPrefix + name.text.slice(intrinsicPrefix.length).replace(rename!.replaces, rename!.by);
  report({
    span,
    message: `${quoteGlobal({ name })} is an old form, which LLVM rewrites as it reads the module`,
    help: advice ?? `use ${quoteName(renamed())}`,
    cause: name.text,
  });
}

export const outdatedIntrinsic = defineRule({
  id: "outdated-intrinsic",
  level: "off",
  summary: "intrinsics have their current names and types, so that LLVM has nothing to upgrade",
  function(fn, context) {
    const resolution = resolveFunction(context.module, fn);
    if (!resolution || resolution.status === "mismatched") return;
    if (resolution.upgrade) return reportOldForm(fn.name, fn.nameSpan, resolution, context);
    const mangled = mangledName(resolution);
    if (mangled === undefined || mangled === fn.name.text) return;
    context.report({
      span: fn.nameSpan,
      message: `${quoteGlobal(fn)} does not spell its types, so LLVM renames it`,
      help: `use ${quoteName(mangled)}`,
    });
  },
  intrinsic: {
    "*"({ call }, context) {
      const { callee } = call;
      if (callee.kind !== "global" || callee.target || !context.has(intrinsicFeatures.implicitOldForms)) return;
      const resolution = resolveCallee(context.module, call)!;
      if (resolution.upgrade && resolution.status !== "mismatched")
        reportOldForm(callee.name, callee, resolution, context);
    },
  },
});
