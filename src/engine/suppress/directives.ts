// Reads the `; irsem-disable-...` comments of a file.
import { Byte } from "../../source/byte.js";
import { fromLatin1 } from "../../source/bytes.js";
import { startOfBlanks } from "../../source/own-lines.js";
import { sliceText, type Span } from "../../source/span.js";
import { closest, didYouMean } from "../../source/suggest.js";
import { decodeRange } from "../../source/utf8.js";
import { endOfBlockComment, endOfLine, endOfString, isSpace } from "../../syntax/lex/characters.js";
import type { Finding } from "../finding.js";
import { fixOfGuess } from "../fix/guesses.js";
import { makeFinding } from "../own-findings.js";
import { OwnRule } from "../own-rules.js";
import type { RuleSet } from "../settings/rule-set.js";
import { ruleIdFault, type SettingFault } from "../settings/setting-faults.js";

const scopes = new Map<string, Directive["scope"]>([
  ["irsem-disable-line", "line"],
  ["irsem-disable-next-line", "next-line"],
  ["irsem-disable-file", "file"],
]);

/** One rule id or group of a comment, or the whole of a comment that names none. */
export interface Directive extends Span {
  readonly scope: "line" | "next-line" | "file";
  readonly rule: string | undefined;
  /** What goes if it hides nothing: its id, or the whole comment if no other stands there. */
  readonly removable: Span;
  /** An offset on the line that it covers. */
  readonly target: number;
}

interface Comment extends Span {
  /** Where the first code after the comment starts. */
  readonly nextCode: number;
}

const marker = fromLatin1("irsem-");
const longestComment = 2 ** 16;

/** Elsewhere the marker means nothing, as in the paths of debug info. */
function followsSemicolon(source: Uint8Array, offset: number): boolean {
  return source[startOfBlanks(source, offset) - 1] === Byte.Semicolon;
}

/** Looks for the hyphen, which is far rarer in IR than the letters. */
function nextMarker(source: Uint8Array, from: number): number {
  const letters = marker.length - 1;
  for (let at = source.indexOf(Byte.Minus, from + letters); at >= 0; at = source.indexOf(Byte.Minus, at + 1)) {
    const start = at - letters;
    if (marker.every((byte, index) => source[start + index] === byte) && followsSemicolon(source, start)) return start;
  }
  return -1;
}

/** The line comments that hold the marker. */
function markedComments(source: Uint8Array): Comment[] {
  const comments: Comment[] = [];
  const waiting: Span[] = [];
  const settle = (nextCode: number): void => {
    for (const span of waiting.splice(0)) comments.push({ ...span, nextCode });
  };
  let mark = nextMarker(source, 0);
  for (let at = 0; at < source.length && (mark >= 0 || waiting.length > 0);) {
    const byte = source[at]!;
    let end = at + 1;
    if (byte === Byte.Semicolon) {
      end = endOfLine(source, at);
      if (mark >= 0 && mark < end) waiting.push({ start: at, end: Math.min(end, at + longestComment) });
    } else if (byte === Byte.Slash && source[end] === Byte.Star) {
      end = endOfBlockComment(source, at);
      if (end < 0) break;
    } else if (!isSpace[byte]) {
      if (waiting.length > 0) settle(at);
      if (byte === Byte.Quote) end = endOfString(source, at);
      if (end < 0) end = endOfLine(source, at);
    }
    at = end;
    if (mark >= 0 && mark < at) mark = nextMarker(source, at);
  }
  settle(source.length);
  return comments;
}

function misspelling(word: string): SettingFault | undefined {
  const suggestion = didYouMean(word, scopes.keys());
  if (!suggestion && !/^irsem-(?:disable|enable|ignore)/.test(word)) return undefined;
  const known = [...scopes.keys()].map((name) => `\`${name}\``).join(", ");
  return { message: `\`${word}\` is not a suppression comment`, help: suggestion ?? `the comments are ${known}` };
}

export function readDirectives(source: Uint8Array, ruleSet: RuleSet): { directives: Directive[]; faults: Finding[] } {
  const directives: Directive[] = [];
  const faults: Finding[] = [];
  const reject = (span: Span, fault: SettingFault | undefined, known: Iterable<string>): void => {
    if (!fault) return;
    const guess = closest(sliceText(source, span), known);
    const fix = fixOfGuess(source, { span, guess });
    faults.push(
      makeFinding({ rule: OwnRule.invalidSuppression, span, ...fault, fix: fix && { ...fix, mendsSuppression: true } }),
    );
  };
  for (const comment of markedComments(source)) {
    for (const match of sliceText(source, comment).matchAll(/(;[ \t]*)(irsem-[\w-]*):?([^;]*)/g)) {
      const [whole, opening = "", word = "", rest = ""] = match;
      const start = comment.start + match.index;
      const wordSpan = { start: start + opening.length, end: start + opening.length + word.length };
      const scope = scopes.get(word);
      if (!scope) {
        reject(wordSpan, misspelling(word), scopes.keys());
        continue;
      }
      const target = scope === "next-line" ? comment.nextCode : comment.start;
      const ids = [...rest.split("--", 1)[0]!.matchAll(/[^ \t,]+/g)];
      const all = { start, end: start + whole.trimEnd().length };
      if (ids.length === 0) directives.push({ ...wordSpan, scope, target, rule: undefined, removable: all });
      for (const id of ids) {
        const idStart = start + whole.length - rest.length + id.index;
        const span = { start: idStart, end: idStart + id[0].length };
        const rule = decodeRange(source, span.start, span.end);
        const fault = ruleIdFault(rule, ruleSet);
        if (fault)
          reject(span, fault, rule === OwnRule.internal ? [] : [...ruleSet.ids, ...Object.keys(ruleSet.groups)]);
        else directives.push({ ...span, scope, target, rule, removable: ids.length > 1 ? span : all });
      }
    }
  }
  return { directives, faults };
}
