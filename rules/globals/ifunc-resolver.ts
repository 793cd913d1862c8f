import { defineModuleAnalysis } from "../../src/analysis/analysis.js";
import { withoutConstantCasts } from "../../src/analysis/values/constant-shapes.js";
import { defineRule, type Context, type Report } from "../../src/engine/rule.js";
import type { GlobalAlias, GlobalValue } from "../../src/ir/globals.js";
import { innerValues, typedSpan, type Value } from "../../src/ir/values.js";
import { quoteGlobal, quoteType } from "../../src/ir/wording.js";
import { globalFeatures } from "../../src/llvm/versions/globals.js";
import { describeKind, isDefinedElsewhere } from "./helpers/properties.js";

/** Where each alias ends, so that no chain is followed twice. */
const aliasEnds = defineModuleAnalysis(() => new Map<GlobalValue, GlobalValue | undefined>());

function namedGlobal(value: Value, { has }: Context): GlobalValue | undefined {
  let base = withoutConstantCasts(value, has(globalFeatures.foldedRoundTrip));
  while (base.kind === "expression" && has(globalFeatures.resolverByWrittenType)) base = innerValues(base)[0]!;
  return base.kind === "global" ? base.target : undefined;
}

/** The global behind casts and aliases. On a cycle it is one of the aliases. */
function resolve(value: Value, context: Context): GlobalValue | undefined {
  const ends = aliasEnds(context.module);
  const chain = new Set<GlobalValue>();
  let end = namedGlobal(value, context);
  while (end?.kind === "alias" && !end.damaged && !chain.has(end)) {
    chain.add(end);
    end = ends.has(end) ? ends.get(end) : namedGlobal(end.aliasee, context);
  }
  for (const alias of chain) ends.set(alias, end);
  return end;
}

function namesGlobal(value: Value): boolean {
  return value.kind === "global" || innerValues(value).some(namesGlobal);
}

function writtenTypeFault({ aliasee, valueType }: GlobalAlias, { types }: Context): Report | undefined {
  const expected = types.pointerTo(types.function(types.pointerTo(valueType), []));
  if (aliasee.type === expected) return undefined;
  return {
    span: typedSpan(aliasee),
    message: `this resolver must have the type ${quoteType(expected)}, not ${quoteType(aliasee.type)}`,
  };
}

function resolverFault(ifunc: GlobalAlias, context: Context): Report | undefined {
  const span = ifunc.aliasee;
  if (ifunc.valueType.kind === "void")
    return { span: ifunc.statedType, message: "an ifunc cannot have the type `void`" };
  const resolver = resolve(span, context);
  if (resolver?.kind === "alias" || resolver?.kind === "unknown") return undefined;
  if (!resolver && context.module.isFragment && namesGlobal(span)) return undefined;
  if (resolver?.kind !== "function") {
    return {
      span,
      message: `the resolver of ${quoteGlobal(ifunc)} must be a function`,
      related: resolver && [{ span: resolver.nameSpan, message: `this is ${describeKind(resolver)}` }],
    };
  }
  if (isDefinedElsewhere(resolver) && !context.has(globalFeatures.declaredResolver)) {
    return {
      span,
      message: `the resolver ${quoteGlobal(resolver)} must be defined in this module`,
      related: [{ span: resolver.nameSpan, message: "its definition is elsewhere" }],
      acceptedBy: globalFeatures.declaredResolver,
    };
  }
  if (context.has(globalFeatures.resolverByWrittenType)) return writtenTypeFault(ifunc, context);
  const { returnType } = resolver.valueType;
  if (returnType.kind === "pointer") return undefined;
  return {
    span,
    message: `the resolver ${quoteGlobal(resolver)} must return a pointer, not ${quoteType(returnType)}`,
    related: [{ span: resolver.statedType, message: "its return type" }],
  };
}

export const ifuncResolver = defineRule({
  id: "ifunc-resolver",
  summary: "an ifunc's resolver is a function of this module that returns a pointer",
  global(global, context) {
    const fault = global.kind === "ifunc" && resolverFault(global, context);
    if (fault) context.report(fault);
  },
});
