// Words and related spans for the objects that pointers lead to.
import type { Access } from "../../../src/analysis/memory/accesses.js";
import { definitionOf } from "../../../src/analysis/memory/tracer.js";
import type { RelatedSpan } from "../../../src/engine/finding.js";
import { definitionSpan } from "../../../src/ir/functions.js";
import { formatName } from "../../../src/ir/names.js";
import type { Value } from "../../../src/ir/values.js";
import { quoteGlobal } from "../../../src/ir/wording.js";

/** A name in backticks; `otherwise` for a value that has none. */
export function quoteName(value: Value, otherwise: string): string {
  if (value.kind !== "local" && value.kind !== "global") return otherwise;
  return `\`${formatName(value.kind === "local" ? "%" : "@", value.name)}\``;
}

/** Points to the definition of a named value. */
export function definedHere(value: Value, message: string): RelatedSpan[] {
  const definition = definitionOf(value);
  if (!definition) return [];
  return [{ span: "linkage" in definition ? definition.nameSpan : definitionSpan(definition), message }];
}

/** Points to the place where a constant was written, if that is not where it is used. */
export function comesFrom(origin: Value, use: Value): RelatedSpan[] {
  return origin.start >= use.start && origin.end <= use.end ? [] : [{ span: origin, message: "it comes from here" }];
}

/** "this `load` reads", "this call writes", "this call of `@clear` writes" */
export function describeAccess({
  instruction,
  writes,
  inCallee,
}: Pick<Access, "instruction" | "writes" | "inCallee">): string {
  const call = inCallee ? `call of ${quoteGlobal(inCallee.callee)}` : "call";
  return `this ${instruction.call ? call : `\`${instruction.opcode}\``} ${writes ? "writes" : "reads"}`;
}

/** Points to an access that lies in a callee. */
export function accessedInCallee({ inCallee, writes }: Access): RelatedSpan[] {
  return inCallee
    ? [{ span: inCallee.span, message: `every call ${writes ? "writes" : "reads"} through it here` }]
    : [];
}
