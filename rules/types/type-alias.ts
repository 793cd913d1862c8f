import { isUnusualMention } from "../../src/analysis/screens.js";
import { defineRule, when, type Report } from "../../src/engine/rule.js";
import { formatType } from "../../src/ir/format-type.js";
import type { StructType, TypeDefinition, TypeMention } from "../../src/ir/types.js";
import { quoteLocal, quoteType } from "../../src/ir/wording.js";
import { sliceText } from "../../src/source/span.js";

function describe(mention: TypeMention, definition: TypeDefinition): Pick<Report, "message" | "help" | "guess"> {
  const name = quoteLocal(definition);
  if (mention.start >= definition.start && mention.end <= definition.end) {
    return {
      message: `${name} is used in its own definition, which is allowed only for a struct`,
      help: "wrap the type in `{ ... }`",
    };
  }
  if (definition.type.kind === "struct") {
    const struct = quoteType(definition.type);
    return {
      message: `${name} cannot be a second name for the struct ${struct}`,
      help: `write ${struct} itself`,
      guess: formatType(definition.type),
    };
  }
  return {
    message: `${name} is used before its definition, which is allowed only for a struct`,
    help: "move the definition above its first use",
  };
}

function isLateAlias({ definition }: StructType, user: TypeDefinition): boolean {
  return definition !== undefined && definition.isAlias && definition.type.kind !== "struct" && definition !== user;
}

export const typeAlias = defineRule({
  id: "type-alias",
  summary: "a name for a type that is not a struct is defined before it is used",
  type: when(isUnusualMention, (mention, { report }) => {
    // The parser replaces each sound use of an alias with the type that it stands for.
    const definition = mention.type.kind === "struct" ? mention.type.definition : undefined;
    if (!definition?.isAlias) return;
    // What it names has a syntax error, or is itself an alias that comes too late.
    const { type } = definition;
    if (type.kind === "struct" && type !== mention.type && (type.state === "damaged" || isLateAlias(type, definition)))
      return;
    report({
      span: mention,
      ...describe(mention, definition),
      related: [{ span: definition.nameSpan, message: "defined here" }],
      cause: String(definition.start),
    });
  }),
  module({ typeDefinitions, source }, { report }) {
    for (const definition of typeDefinitions) {
      const { isAlias, type, nameSpan, end } = definition;
      if (!isAlias || type.kind === "vector") continue;
      if (!/^\s*=\s*type\s*</.test(sliceText(source, { start: nameSpan.end, end }))) continue;
      report({
        span: definition,
        message: "a type definition that starts with a vector ends at its `>`",
        help: "give the vector a name of its own, and use that here",
      });
    }
  },
});
