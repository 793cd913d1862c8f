// The short way for a rule to offer the change that its help spells out.
import { formatText } from "../../ir/names.js";
import { spellBytes } from "../../source/bytes.js";
import type { Edit } from "../../source/edits.js";
import { inTextOrder, removeQualifier } from "../../source/edits.js";
import type { Guess } from "../../source/guess.js";
import { sliceText, type Span } from "../../source/span.js";
import type { Fix, OfferedFix } from "../finding.js";
import type { Report } from "../rule.js";

const longestQuote = 60;
/** No word is looked for further into a span. */
const longestSearch = 4096;

function editsOf(source: Uint8Array, { start, end }: Span, guess: Guess): readonly Edit[] {
  if (typeof guess === "string") return [{ start, end, text: guess }];
  if ("before" in guess) return [{ start, end: start, text: guess.before }];
  if ("after" in guess) return [{ start: end, end, text: guess.after }];
  if (!("word" in guess)) return guess;
  const index = sliceText(source, { start, end: Math.min(end, start + longestSearch) }).indexOf(guess.word);
  return index < 0 ? [] : [{ start: start + index, end: start + index + guess.word.length, text: guess.becomes }];
}

function quote(text: string): string {
  const line = text.trim().replace(/\s+/g, " ");
  const shown = formatText(line.slice(0, longestQuote)).replaceAll("\\22", '"').replaceAll("\\5C", "\\");
  return `\`${shown}${line.length > longestQuote ? "…" : ""}\``;
}

function describe(source: Uint8Array, { start, end, text }: Edit): string {
  if (text !== "") return `${start === end ? "add" : "write"} ${quote(text)}`;
  return `remove ${quote(sliceText(source, { start, end: Math.min(end, start + 2 * longestQuote) }))}`;
}

export function followsHelp(fix: OfferedFix): boolean {
  return "kind" in fix && fix.followsHelp === true;
}

/** Whether it is the guess for a syntax error. */
export function mendsSlip(fix: OfferedFix): boolean {
  return followsHelp(fix) && fix.mayRevealErrors === true;
}

export function fixOfGuess(
  source: Uint8Array,
  { span, guess, isUnreadable }: Pick<Report, "span" | "guess" | "isUnreadable">,
): Fix | undefined {
  if (guess === undefined) return undefined;
  const edits = editsOf(source, span, guess).map(({ start, end, text }) => ({ start, end, text: spellBytes(text) }));
  if (edits.length === 0) return undefined;
  return {
    description: describe(source, edits[0]!),
    kind: "guess",
    followsHelp: true,
    ...(isUnreadable && { mayRevealErrors: true }),
    edits: inTextOrder(edits.map((edit) => (edit.text === "" ? removeQualifier(source, edit) : edit))),
  };
}
