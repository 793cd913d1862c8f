import type { Report } from "../../../src/engine/rule.js";
import type { ArrayType, StructType } from "../../../src/ir/types.js";
import { count, quoteType } from "../../../src/ir/wording.js";
import type { Span } from "../../../src/source/span.js";

export function noSuchMember(type: StructType | ArrayType, index: bigint, span: Span): Report {
  const size = type.kind === "array" ? count(type.exactLength, "element") : count(type.members.length, "member");
  const definition = type.kind === "struct" ? type.definition : undefined;
  return {
    span,
    message: `index ${index} is out of range for ${quoteType(type)}, which has ${size}`,
    related: definition && [{ span: definition.nameSpan, message: "defined here" }],
    notes: ["indices count from 0"],
    cause: definition && String(definition.start),
  };
}
