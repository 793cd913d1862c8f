import type { VersionRange } from "../llvm/version.js";
import { inTextOrder, type Edit } from "../source/edits.js";
import type { Span } from "../source/span.js";
import type { RelatedLocation } from "./diagnostic.js";
import type { FixKind } from "./fix/kinds.js";

export interface RelatedSpan {
  readonly span: Span;
  readonly message: string;
}

/** One of the calls at which a fault of a declaration shows. */
export interface Repetition {
  /** The same for all of a rule's reports of this fault. */
  readonly key: string;
  readonly call: Span;
}

interface Change {
  /** What it does, as an order: "move the `phi` to the top of its block". */
  readonly description: string;
  readonly edits: readonly Edit[];
  /** It only respells text that LLVM cannot read, so an error that shows afterwards was there before. */
  readonly mayRevealErrors?: true;
}

/** The fix of a built-in rule. */
export interface Fix extends Change {
  readonly kind: FixKind;
  /** Why a fix of many places cannot be made after all: one of the later places stands in the way. */
  readonly obstacle?: string;
  /** The findings that share it can be mended one by one, each by the edit that covers its start. */
  readonly isDivisible?: true;
  /** It corrects a suppression comment, which is meant to hide other findings afterwards. */
  readonly mendsSuppression?: true;
  /** It only does what the help says, so no note is needed if it is held back. */
  readonly followsHelp?: true;
  /** The versions for which its kind is true, if others accept the new text and take it to mean something else. */
  readonly holdsIn?: VersionRange;
}

/** Undefined without edits. */
export function makeFix(kind: FixKind, description: string, edits: readonly Edit[] | undefined): Fix | undefined {
  return edits && { description, kind, edits };
}

/** A plugin says only whether its fix is safe. */
export type OfferedFix = Fix | (Change & { readonly safe: boolean });

/** What a rule found, in byte offsets. Plain data, so that it can cross threads. */
export interface Finding {
  readonly rule: string;
  readonly span: Span;
  readonly message: string;
  readonly label: string | undefined;
  readonly related: readonly RelatedSpan[];
  /** Related places in other files. */
  readonly elsewhere?: readonly RelatedLocation[];
  readonly notes: readonly string[];
  readonly help: string | undefined;
  readonly fix: OfferedFix | undefined;
  readonly cause: string | undefined;
  /** The other places where its cause shows, which are not reported. */
  readonly otherSites?: readonly Span[] | undefined;
  readonly group?: string | undefined;
  readonly remedy?: RelatedSpan | undefined;
  readonly repetition?: Repetition | undefined;
  /** The rule that found it, if that has passed it on as harmless. A comment that names either rule suppresses it. */
  readonly foundBy?: string | undefined;
}

function compareText(left: string, right: string): number {
  return left < right ? -1 : left > right ? 1 : 0;
}

function compareFindings(left: Finding, right: Finding): number {
  return (
    left.span.start - right.span.start ||
    left.span.end - right.span.end ||
    compareText(left.rule, right.rule) ||
    compareText(left.message, right.message) ||
    (left.related[0]?.span.start ?? -1) - (right.related[0]?.span.start ?? -1)
  );
}

/** What the findings have in common that are all kept although they share a cause. See `Report.cause`. */
export function sharedCause({ rule, cause, group }: Finding): string | undefined {
  return cause !== undefined && group !== undefined ? `${rule}:${cause}` : undefined;
}

/** A guess at the first place of a cause is also made at the other places where the guess is the same. */
function withSameGuesses(fix: OfferedFix | undefined, others: readonly Finding[]): OfferedFix | undefined {
  if (!fix || !("kind" in fix) || !fix.followsHelp) return fix;
  const edits = [...fix.edits];
  const starts = new Set(edits.map(({ start }) => start));
  for (const { fix: other } of others) {
    if (other?.description !== fix.description || other.edits.some(({ start }) => starts.has(start))) continue;
    for (const edit of other.edits) {
      starts.add(edit.start);
      edits.push(edit);
    }
  }
  return edits.length === fix.edits.length ? fix : { ...fix, edits: inTextOrder(edits) };
}

/** Sorts by position and keeps the first finding of each cause, or all of them if they have a group. */
export function mergeFindings(findings: readonly Finding[]): Finding[] {
  const merged: Finding[] = [];
  const indexes = new Map<string, number>();
  const repeats = new Map<number, Finding[]>();
  for (const finding of findings.toSorted(compareFindings)) {
    const { rule, cause, group, span, message, repetition } = finding;
    const isByCause = cause !== undefined && group === undefined;
    const key = isByCause
      ? `${rule}:${cause}`
      : `${rule} ${span.start} ${span.end} ${repetition?.call.start} ${message}`;
    const first = indexes.get(key);
    if (first === undefined) indexes.set(key, merged.push(finding) - 1);
    else if (isByCause && !repeats.get(first)?.push(finding)) repeats.set(first, [finding]);
  }
  for (const [index, others] of repeats) {
    const first = merged[index]!;
    const otherSites = others.map(({ span }) => span).concat(first.otherSites ?? []);
    merged[index] = { ...first, otherSites, fix: withSameGuesses(first.fix, others) };
  }
  return merged;
}
