// From the faults of a run to the findings of its files.
import type { Origin, RelatedLocation } from "../engine/diagnostic.js";
import type { Finding, RelatedSpan } from "../engine/finding.js";
import { count } from "../ir/wording.js";
import type { Module } from "../model/index.js";
import type { Span } from "../source/span.js";
import type { CallStack, Fault, RelatedSite } from "./faults.js";
import type { Site } from "./values.js";
import { quoteOperand } from "./wording.js";

export function moduleOf(site: Site): Module {
  return ("opcode" in site ? site.function! : site).module!;
}

function quoteOwner(site: Site): string {
  return quoteOperand("opcode" in site ? site.function! : site);
}

function spanOf({ start, end }: Site): Span {
  return { start, end };
}

function describeStack(site: Site, { calls, depth }: CallStack): string {
  const names = [site, ...calls].map(quoteOwner).filter((name, index, all) => name !== all[index - 1]);
  const rest = depth > calls.length ? `, ${count(depth, "call")} deep` : "";
  return `found while the program ran, in ${names.join(", called from ")}${rest}`;
}

/** @param locate gives the file and the origin of a related place that is in another module */
export function toFinding(fault: Fault, locate: (site: Site) => Origin & { readonly path: string }): Finding {
  const { rule, site, message, label, notes = [], help, stack } = fault;
  const callers = (stack?.calls ?? [])
    .filter((call) => call !== site)
    .map((call): RelatedSite => ({ site: call, message: `called from here, in ${quoteOwner(call)}` }));
  const related: RelatedSpan[] = [];
  const elsewhere: RelatedLocation[] = [];
  for (const place of [...(fault.related ?? []), ...callers]) {
    if (moduleOf(place.site) === moduleOf(site)) related.push({ message: place.message, span: spanOf(place.site) });
    else elsewhere.push({ message: place.message, span: place.site.range!, ...locate(place.site) });
  }
  const allNotes = stack
    ? [...notes, describeStack(site, stack), ...(fault.stops ? ["the run stops here"] : [])]
    : notes;
  return {
    rule,
    span: spanOf(site),
    message,
    label,
    related,
    elsewhere,
    notes: allNotes,
    help,
    fix: undefined,
    cause: undefined,
  };
}

/** Whether a fault says what a warning of the check has said: the same rule, at a place that the fault shows. */
export function supersedes(fault: Finding, warning: Finding): boolean {
  const overlaps = ({ span }: { readonly span: Span }): boolean =>
    span.start < warning.span.end && warning.span.start < span.end;
  return fault.rule === warning.rule && (overlaps(fault) || fault.related.some(overlaps));
}
