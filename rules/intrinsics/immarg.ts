import { foldedInteger, isSymbolic } from "../../src/analysis/values/folding.js";
import { isReplaced, resolveCallee, type Resolution } from "../../src/analysis/intrinsics/resolve.js";
import { defineRule, type Context } from "../../src/engine/rule.js";
import { findAttribute, hasAttribute } from "../../src/ir/attributes.js";
import { namedCallee, type CallSite } from "../../src/ir/instructions.js";
import { typedSpan, type GlobalRef, type Value } from "../../src/ir/values.js";
import { quoteGlobal } from "../../src/ir/wording.js";
import { intrinsicFeatures } from "../../src/llvm/versions/intrinsics.js";

/** The upper bound is exclusive, and the range may wrap. */
type Range = readonly (number | bigint | undefined)[] | undefined;

function isLiteral(value: Value): boolean {
  if (value.type.kind !== "integer" && value.type.kind !== "float") return false;
  if (value.kind === "expression") return !isSymbolic(value);
  return value.kind !== "local" && value.kind !== "undef" && value.kind !== "poison";
}

function checkArgument(call: CallSite, index: number, range: Range, { has, report }: Context): void {
  const value = call.args[index];
  if (value === undefined || value.type !== call.functionType.parameters[index]) return;
  const subject = (): string => `argument ${index + 1} of ${quoteGlobal(call.callee as GlobalRef)}`;
  if (!isLiteral(value)) {
    return report({
      span: typedSpan(value),
      message: `${subject()} must be a literal number`,
      notes: ["the parameter is `immarg`: its value is needed at compile time"],
    });
  }
  if (range?.[0] === undefined || range[1] === undefined || !has(intrinsicFeatures.immediateRanges)) return;
  const given = foldedInteger(value);
  if (given === undefined || value.type.kind !== "integer") return;
  const [lower, upper] = [BigInt(range[0]), BigInt(range[1])];
  const size = BigInt.asUintN(value.type.bits, upper - lower);
  if (size === 0n || BigInt.asUintN(value.type.bits, given - lower) < size) return;
  report({ span: typedSpan(value), message: `${subject()} must be from ${lower} to ${upper - 1n}` });
}

function checkAsWritten(call: CallSite, context: Context): void {
  for (const { attributes, index } of namedCallee(call)?.parameters ?? []) {
    if (!hasAttribute(attributes, "immarg")) continue;
    const range = findAttribute(attributes, "range")?.args.map(({ integer }) => integer);
    checkArgument(call, index, range, context);
  }
}

function losesFlag(call: CallSite, { id }: Resolution, { module, has }: Context): boolean {
  if ((id !== "ctlz" && id !== "cttz") || !has(intrinsicFeatures.remanglingDropsZeroFlag)) return false;
  const declaration = namedCallee(call);
  return declaration !== undefined && isReplaced(module, declaration);
}

export const immarg = defineRule({
  id: "immarg",
  summary: "an `immarg` parameter gets a literal number in its range",
  intrinsic: {
    "*"({ call }, context) {
      const resolution = resolveCallee(context.module, call)!;
      if (resolution.type !== call.functionType) return;
      if (resolution.status === "unknown") return checkAsWritten(call, context);
      if (resolution.status !== "valid") return;
      const { parameters } = resolution.signature!;
      for (let index = 0; index < parameters.length; index++) {
        const { immediate, range } = parameters[index]!;
        if (immediate && !losesFlag(call, resolution, context)) checkArgument(call, index, range, context);
      }
    },
  },
});
