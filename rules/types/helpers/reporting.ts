import { defineModuleAnalysis } from "../../../src/analysis/analysis.js";
import type { Context, Report } from "../../../src/engine/rule.js";
import type { RelatedSpan } from "../../../src/engine/finding.js";
import { typeFault } from "../../../src/ir/type-faults.js";
import { partsOfType } from "../../../src/ir/type-parts.js";
import { isFirstClass, type Type } from "../../../src/ir/types.js";
import { typedSpan, type Value } from "../../../src/ir/values.js";
import { quoteType } from "../../../src/ir/wording.js";
import type { Span } from "../../../src/source/span.js";

function isFaulty(type: Type): boolean {
  if (type.kind === "unknown") return true;
  if (type.kind === "struct" && (type.state === "undefined" || type.state === "damaged")) return true;
  return typeFault({ type, writtenPointee: type.kind === "pointer" ? type.pointee : undefined }) !== undefined;
}

const knownFaults = defineModuleAnalysis(() => new Map<Type, boolean>());

/** Whether a type, or one written inside it, is undefined or cannot be written. That has its own report. */
export function hasFaultyPart(root: Type, { module }: Context): boolean {
  const known = knownFaults(module);
  const pending = [root];
  for (let type = pending.at(-1); type; type = pending.at(-1)) {
    const parts = known.has(type) ? undefined : partsOfType(type);
    const waiting = pending.length;
    for (const part of parts ?? []) if (!known.has(part)) pending.push(part);
    if (pending.length > waiting) continue;
    if (parts) known.set(type, isFaulty(type) || parts.some((part) => known.get(part)));
    pending.pop();
  }
  return known.get(root)!;
}

/** Whether a value of this type is already reported, so that nothing more is said of it. */
export function isReported(type: Type, context: Context): boolean {
  return !isFirstClass(type) || hasFaultyPart(type, context);
}

const kindsOfLiterals: Partial<Record<Value["kind"], Type["kind"]>> = {
  integer: "integer",
  float: "float",
  null: "pointer",
  none: "token",
  string: "array",
  array: "array",
  vector: "vector",
  splat: "vector",
  struct: "struct",
  "packed-struct": "struct",
};

/** Like `isReported`, and also for a constant that is at odds with its own type, such as `float null`. */
export function isReportedValue({ kind, type }: Value, context: Context): boolean {
  const typeKind = type.kind === "byte" ? "integer" : type.kind;
  return (kindsOfLiterals[kind] ?? typeKind) !== typeKind || isReported(type, context);
}

type Extras = Omit<Report, "span" | "message">;

/** Reports "`subject` must be `wanted`, not `T`". */
export function reportOperand(value: Value, subject: string, wanted: string, context: Context, extras?: Extras): void {
  if (isReportedValue(value, context)) return;
  const message = `${subject} must be ${wanted}, not ${quoteType(value.type)}`;
  context.report({ span: typedSpan(value), message, ...extras });
}

/** Reports a value that lacks the one type that its place asks for; `origin` is where that type comes from. */
export function reportMismatch(
  value: Value,
  subject: string,
  wanted: Type,
  origin: RelatedSpan,
  context: Context,
): void {
  if (!isReported(wanted, context)) reportOperand(value, subject, quoteType(wanted), context, { related: [origin] });
}

/** Where a value's type is written, or the value itself when its type is implied. */
export function typeSpan(value: Value, { module: { source } }: Context): Span {
  if (value.typeStart === value.start) return value;
  let end = value.start;
  while (source[end - 1]! <= " ".charCodeAt(0)) end--;
  return { start: value.typeStart, end };
}
