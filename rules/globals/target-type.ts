import { isUnusualMention } from "../../src/analysis/screens.js";
import { isUnsized } from "../../src/analysis/types/sizedness.js";
import { defineRule, when } from "../../src/engine/rule.js";
import { count, quoteType } from "../../src/ir/wording.js";
import { targetTypeTraits } from "../../src/llvm/target-types.js";
import type { LlvmVersion } from "../../src/llvm/version.js";
import type { TargetType } from "../../src/ir/types.js";
import { defineTargetSearch } from "../shared/target-type-search.js";

const findNonLocal = defineTargetSearch(({ neverLocal }) => neverLocal === true);

function parameterFault(type: TargetType, version: LlvmVersion): string | undefined {
  if (type.integers.some((integer) => integer >= 2n ** 32n)) return "takes only integers that fit in 32 bits";
  const { arity } = targetTypeTraits(type.targetName, version);
  if (!arity || (type.parameters.length === arity[0] && type.integers.length === arity[1])) return undefined;
  return `must have ${count(arity[0], "type parameter")} and ${count(arity[1], "integer parameter")}`;
}

export const targetType = defineRule({
  id: "target-type",
  summary: "a target extension type has its parameters, and is used only as its target allows",
  type: when(isUnusualMention, (mention, { version, report }) => {
    const { type } = mention;
    if (type.kind === "target") {
      const fault = parameterFault(type, version);
      if (fault) report({ span: mention, message: `${quoteType(type)} ${fault}`, cause: String(type.id) });
    } else if (type.kind === "vector" && type.element.kind === "target") {
      if (targetTypeTraits(type.element.targetName, version).vectorElement) return;
      const message = `${quoteType(type.element)} cannot be the element of a vector`;
      report({ span: mention, message, help: "use an array", cause: String(type.id) });
    }
  }),
  value: {
    zeroinitializer(value, { version, report }) {
      const { type } = value;
      if (type.kind !== "target" || targetTypeTraits(type.targetName, version).zero) return;
      report({ span: value, message: `${quoteType(type)} has no zero value`, help: "use `poison`", guess: "poison" });
    },
  },
  instruction: {
    alloca({ statedType }, { module, report }) {
      const { type } = statedType!;
      const target = type.kind !== "pointer" && type.kind !== "integer" && findNonLocal(module, type);
      if (target && !isUnsized(module, type))
        report({ span: statedType!, message: `${quoteType(target)} cannot be on the stack` });
    },
  },
});
