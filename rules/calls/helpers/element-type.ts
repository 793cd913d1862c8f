import { defineBodyAnalysis } from "../../../src/analysis/analysis.js";
import type { Fix } from "../../../src/engine/finding.js";
import type { Context } from "../../../src/engine/rule.js";
import { spellType } from "../../../src/ir/format-type.js";
import type { Value } from "../../../src/ir/values.js";
import { insert } from "../../../src/source/edits.js";

/** By where a type starts. The outermost type that starts at an offset is mentioned last. */
const writtenPointees = defineBodyAnalysis(
  ({ typeMentions }) => new Map(typeMentions.map(({ start, writtenPointee }) => [start, writtenPointee])),
);

/** Before LLVM 14, the type of an indirect operand was the pointee of its typed pointer. */
export function addElementType({ typeStart, start }: Value, { body }: Context): Fix | undefined {
  const pointee = body && writtenPointees(body).get(typeStart);
  const type = pointee && spellType(pointee);
  if (!type) return undefined;
  const edits = [insert(start, `elementtype(${type}) `)];
  return { description: "name the type that the pointer points to", kind: "repair", edits };
}
