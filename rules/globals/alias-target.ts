import { foldedPointer, isUndefinedPointer, isZeroConstant } from "../../src/analysis/values/constant-shapes.js";
import { findCycles, formatCycle } from "../../src/analysis/cycles.js";
import { hasReplaceableLinkage, isInterposable } from "../../src/analysis/values/linkage.js";
import { defineRule, type Context, type Report } from "../../src/engine/rule.js";
import { isDeclaration, linkageOf, type GlobalAlias, type GlobalValue } from "../../src/ir/globals.js";
import { innerValues, typedSpan, type GlobalRef, type Value } from "../../src/ir/values.js";
import { quoteGlobal, quoteType } from "../../src/ir/wording.js";
import { globalFeatures } from "../../src/llvm/versions/globals.js";
import { isDefinedElsewhere } from "./helpers/properties.js";

function referencesIn(value: Value): GlobalRef[] {
  return value.kind === "global" ? [value] : innerValues(value).flatMap(referencesIn);
}

function isAlias(global: GlobalValue | undefined): global is GlobalAlias {
  return global?.kind === "alias" && !global.damaged;
}

function typeFault({ aliasee, valueType, statedType }: GlobalAlias): Report | undefined {
  const { type } = aliasee;
  if (type.kind !== "pointer") {
    return { span: typedSpan(aliasee), message: `an alias stands for an address, not for ${quoteType(type)}` };
  }
  if (valueType.kind === "void") return { span: statedType, message: "an alias cannot have the type `void`" };
  if (!type.pointee || type.pointee === valueType) return undefined;
  return {
    span: statedType,
    message: `this alias is ${quoteType(valueType)}, but its target points to ${quoteType(type.pointee)}`,
    related: [{ span: typedSpan(aliasee), message: "the target" }],
    help: "make the types agree, or `bitcast` the target",
  };
}

function targetFault(alias: GlobalAlias, { module, has }: Context): Report | undefined {
  const span = alias.aliasee;
  const name = quoteGlobal(alias);
  const aliasee = foldedPointer(alias.aliasee, has(globalFeatures.foldedRoundTrip));
  const isAddress = aliasee.kind === "expression" && !isZeroConstant(aliasee) && !isUndefinedPointer(aliasee);
  if (aliasee.kind !== "global" && !isAddress) {
    return { span, message: `the target of ${name} must be a global, or an address worked out from one` };
  }
  const direct = aliasee.kind === "global" ? aliasee.target : undefined;
  if (linkageOf(alias) === "available_externally") {
    // Where no alias may have this linkage, that is the only fault.
    if (!has(globalFeatures.availableExternallyAlias) || direct?.linkage?.text === "available_externally") return;
    return {
      span,
      message: `${name} is \`available_externally\`, so its target must be a global with that linkage too`,
    };
  }
  if (isAlias(direct) && direct !== alias && isInterposable(direct, module)) {
    return {
      span,
      message: `the target of ${name} is an alias that the linker may replace`,
      related: [
        {
          span: direct.linkage ?? direct.nameSpan,
          message: hasReplaceableLinkage(direct)
            ? "another definition may win over this one"
            : "the module flag `SemanticInterposition` lets another definition win",
        },
      ],
      help: `point it at the target of ${quoteGlobal(direct)}`,
    };
  }
  const undefinedHere = referencesIn(aliasee).find(({ target }) => target && isDefinedElsewhere(target));
  if (!undefinedHere?.target) return undefined;
  const { target } = undefinedHere;
  const state = isDeclaration(target) ? "only declared" : "`available_externally`";
  return {
    span: undefinedHere,
    message: `an alias needs a definition in this module, but ${quoteGlobal(target)} is ${state}`,
    related: [{ span: target.nameSpan, message: "declared here" }],
  };
}

function aliasesUsedBy({ aliasee }: GlobalAlias): GlobalAlias[] {
  return referencesIn(aliasee)
    .map(({ target }) => target)
    .filter(isAlias);
}

export const aliasTarget = defineRule({
  id: "alias-target",
  summary: "an alias leads to a definition in the same module",
  global(global, context) {
    if (global.kind !== "alias" || global.aliasee.type.kind === "unknown") return;
    const fault = typeFault(global) ?? targetFault(global, context);
    if (fault) context.report(fault);
  },
  module({ globals }, { report }) {
    for (const cycle of findCycles(globals.filter(isAlias), aliasesUsedBy)) {
      report({
        span: cycle[0]!.aliasee,
        message: `the alias ${quoteGlobal(cycle[0]!)} leads back to itself`,
        notes: [`the cycle is ${formatCycle(cycle, quoteGlobal)}`],
      });
    }
  },
});
