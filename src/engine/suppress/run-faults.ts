// `irsem run` reports a fault under the id of the rule for the same mistake, and also where that rule sees nothing.
import { findText } from "../../source/bytes.js";
import type { LineIndex } from "../../source/positions.js";
import { sliceText } from "../../source/span.js";
import type { Directive } from "./directives.js";

const call = /\b(?:call|invoke)\s/;
const access = /\b(?:load|store|atomicrmw|cmpxchg|va_arg|call|invoke)\s/;
/** These can depend on a value, and so bring out one that is poison or was never written. */
const decision =
  /\b(?:br|switch|indirectbr|ret|[su]div|[su]rem|alloca|load|store|atomicrmw|cmpxchg|va_arg|call|invoke)\s/;

/** The instructions at which a run can report each rule. */
const faultSites: ReadonlyMap<string, RegExp> = new Map(
  (
    [
      [access, "out-of-bounds use-after-free use-after-scope null-dereference misaligned-access constant-write"],
      [access, "signature-mismatch"],
      [call, "access-type called-data convention-mismatch double-free endless-recursion format-mismatch invalid-free"],
      [call, "memcpy-overlap stream-misuse unterminated-string variadic-float"],
      [decision, "uninitialized-load undefined-branch poison-result oversized-shift lane-out-of-range null-as-nonnull"],
      [/\b(?:[su]div|[su]rem|call)\s/, "division-by-zero division-overflow"],
      [/\b(?:unreachable|ret|call|invoke)\b/, "reached-unreachable noreturn-returns"],
      [/\bindirectbr\s/, "block-address-misuse"],
    ] as const
  ).flatMap(([sites, rules]) => rules.split(" ").map((rule) => [rule, sites] as const)),
);

/** An opcode stands near the start of its line. */
const longestLine = 4096;

function codeOf(lines: LineIndex, offset: number): string {
  const { start, end } = lines.lineSpan(lines.lineOf(offset));
  return sliceText(lines.bytes, { start, end: Math.min(end, start + longestLine) }).replace(/;.*/, "");
}

export function definesMain(lines: LineIndex): boolean {
  const name = "@main(";
  for (let at = findText(lines.bytes, name); at >= 0; at = findText(lines.bytes, name, at + 1)) {
    if (/^\s*define\s[^@]*@main\(/.test(codeOf(lines, at))) return true;
  }
  return false;
}

/** Whether a run can report the rule of a comment at a place that the comment covers. */
export function mayHideRunFault(lines: LineIndex, { rule, scope, target }: Directive): boolean {
  const sites = rule === undefined ? undefined : faultSites.get(rule);
  return sites !== undefined && (scope === "file" || sites.test(codeOf(lines, target)));
}
